import { useQuery } from "@tanstack/react-query";
import { useLocale } from "../../../../language/format";
import type { Days } from "../../../kit/filters/periods";
import { useOffice } from "../../../kit/session/context";
import { weekOf } from "./week";

const HOURS_OF_A_WEEK = 168;
const A_MONDAY = Date.UTC(2024, 0, 1);
const HOUR_MS = 3_600_000;

/** "Sales by hour and weekday" as a grid: of the open branch, or of all those that have this currency. */
export function useWeek(days: Days, allIn: string | undefined) {
  const { api, branch, today } = useOffice();
  // Days that are still to come would water the averages down.
  const to = days.to && days.to < today ? days.to : today;
  const from = days.from ?? to;
  const wanted = { name: "sales-by-hour", from, to, language: "en", limit: HOURS_OF_A_WEEK } as const;
  return useQuery({
    queryKey: [branch.id, "week", wanted, allIn],
    queryFn: async () => {
      const table = allIn
        ? (await api.get("/reports/{name}/combined", { ...wanted, currency: allIn })).data[0]
        : await api.get("L/reports/{name}", wanted);
      return weekOf(table?.data ?? [], from, to);
    },
  });
}

export function useWeekWords() {
  const locale = useLocale();
  const naming = (options: Intl.DateTimeFormatOptions, hoursEach: number) => {
    const format = new Intl.DateTimeFormat(locale, { timeZone: "UTC", numberingSystem: "latn", ...options });
    return (place: number) => format.format(A_MONDAY + place * hoursEach * HOUR_MS);
  };
  return {
    weekday: naming({ weekday: "long" }, 24),
    shortWeekday: naming({ weekday: "short" }, 24),
    hour: naming({ hour: "numeric" }, 1),
    time: naming({ timeStyle: "short" }, 1),
  };
}
