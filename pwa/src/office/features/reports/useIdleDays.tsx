import { NativeSelect } from "@mantine/core";
import { useStrings } from "../../../language/strings";
import { useFilters } from "../../kit/filters/useFilters";
import { reportStrings } from "./strings";

export const USUAL_IDLE_DAYS = 30;
const CHOICES = [7, 14, USUAL_IDLE_DAYS, 60, 90, 180, 365];

/** How long stock must have gone unsold, the control that chooses it, and its name for a printed page. */
export function useIdleDays() {
  const t = useStrings(reportStrings);
  const [filters, filter] = useFilters();
  const idleDays = CHOICES.find((days) => String(days) === filters.idleDays) ?? USUAL_IDLE_DAYS;
  const control = (
    <NativeSelect
      label={t("unsoldFor")}
      data={CHOICES.map((days) => ({ value: String(days), label: t("daysOrMore", { days }) }))}
      value={String(idleDays)}
      onChange={(event) => filter({ idleDays: event.currentTarget.value })}
    />
  );
  return { filters: { idleDays }, control, inWords: `${t("unsoldFor")} ${t("daysOrMore", { days: idleDays })}` };
}
