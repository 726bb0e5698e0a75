import type { Schemas } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { DateField } from "../../kit/filters/DateField";
import { chosenDays, toItsEnd } from "../../kit/filters/periods";
import { useDays } from "../../kit/filters/useDays";
import { useFilters } from "../../kit/filters/useFilters";
import { useOffice } from "../../kit/session/context";
import { reportStrings } from "./strings";

const USUAL = "thirtyDays";

/** The days that a report covers. `whole` runs on to the end of a month or year, which is then compared with the last one. */
export function useReportPeriod(kind: Schemas["ReportPeriod"]) {
  const t = useStrings(reportStrings);
  const { formats, today } = useOffice();
  const [filters, filter] = useFilters();
  const range = useDays(USUAL, { bounded: true });
  const day = filters.on && !Number.isNaN(Date.parse(filters.on)) ? filters.on : today;
  const dayField = <DateField label={t("asAt")} max={today} initial={day} onChange={(on) => on && filter({ on })} />;
  return {
    range: { ...range, whole: toItsEnd(chosenDays(filters, USUAL, today)) },
    day: { days: { to: day }, whole: { to: day }, control: dayField, inWords: `${t("asAt")} ${formats.day(day)}` },
    now: { days: {}, whole: {}, control: null, inWords: formats.day(today) },
  }[kind];
}
