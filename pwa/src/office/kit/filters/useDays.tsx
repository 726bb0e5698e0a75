import { NativeSelect } from "@mantine/core";
import { useStrings } from "../../../language/strings";
import { useOffice } from "../session/context";
import { words } from "../words/words";
import { DateField } from "./DateField";
import { chosenDays, PERIODS, type Period } from "./periods";
import { useFilters } from "./useFilters";

/** The business days that a view covers, the control that chooses them, and their name for a printed page. */
export function useDays(usual: Period, { bounded = false } = {}) {
  const t = useStrings(words);
  const { today, formats } = useOffice();
  const [filters, filter] = useFilters();
  const { period, ...days } = chosenDays(filters, usual, today);
  const periods = PERIODS.filter((each) => !bounded || each !== "always");

  function choose(chosen: string) {
    const dates = { from: days.from ?? today, to: days.to ?? today, period: "" };
    filter(chosen === "custom" ? dates : { from: "", to: "", period: chosen === usual ? "" : chosen });
  }

  const dateField = (end: "from" | "to") => (
    <DateField label={t(end)} initial={days[end]} onChange={(day) => day && filter({ [end]: day })} />
  );

  const control = (
    <>
      <NativeSelect
        label={t("period")}
        data={[...periods, "custom" as const].map((value) => ({ value, label: t(value) }))}
        value={period ?? "custom"}
        onChange={(event) => choose(event.currentTarget.value)}
      />
      {!period && dateField("from")}
      {!period && dateField("to")}
    </>
  );
  const ends = [...new Set([days.from, days.to])].flatMap((day) =>
    day && !Number.isNaN(Date.parse(day)) ? formats.day(day) : [],
  );
  return { days, control, inWords: ends.join(" – ") };
}
