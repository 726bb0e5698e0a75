import { Text } from "@mantine/core";
import type { Formats } from "../../../../language/format";
import { useStrings } from "../../../../language/strings";
import { hourStrings } from "./strings";
import { useWeekWords } from "./useWeek";
import { busiestOf, type Slot } from "./week";

export function Busiest({ week, formats }: { week: Slot[][]; formats: Formats }) {
  const t = useStrings(hourStrings);
  const names = useWeekWords();
  const slot = busiestOf(week);
  return (
    <Text size="sm">
      {slot
        ? t("busiest", {
            day: names.weekday(slot.weekday),
            from: names.time(slot.hour),
            to: names.time(slot.hour + 1),
            amount: formats.money(slot.average),
          })
        : t("noSales")}
    </Text>
  );
}
