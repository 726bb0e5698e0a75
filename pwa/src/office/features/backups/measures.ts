import { useLocale } from "../../../language/format";
import { useOffice } from "../../kit/session/context";

const HOUR_MS = 3_600_000;
const OVERDUE_HOURS = 48;

/** How long ago a backup was made, in words, and whether a daily one should have followed it. */
export function useAge() {
  const ago = new Intl.RelativeTimeFormat(useLocale());
  const { engine } = useOffice();
  return (time: string) => {
    const hours = Math.max(0, engine.clock.now().getTime() - Date.parse(time)) / HOUR_MS;
    const when =
      hours < 1
        ? ago.format(-Math.ceil(hours * 60), "minute")
        : hours < OVERDUE_HOURS
          ? ago.format(-Math.floor(hours), "hour")
          : ago.format(-Math.floor(hours / 24), "day");
    return { when, isOverdue: hours >= OVERDUE_HOURS };
  };
}

export function useSize() {
  const locale = useLocale();
  return (bytes: number) => {
    const [unit, size] = bytes >= 1e9 ? ["gigabyte", 1e9] : bytes >= 1e6 ? ["megabyte", 1e6] : ["kilobyte", 1e3];
    return new Intl.NumberFormat(locale, { style: "unit", unit, maximumSignificantDigits: 3 }).format(bytes / size);
  };
}
