import { Box, Text } from "@mantine/core";
import type { Schemas } from "../../../../api/wire";
import { useStrings } from "../../../../language/strings";
import { decimal } from "../../../../money/money";
import { type Figure, Figures } from "../../../kit/frame/Figures";
import { Comparison, daysInWords } from "../../reports/Headlines";
import { dashboardStrings } from "../strings";
import { isMarginUnknown, marginPercent } from "./margin";
import { periodOf, reportAddress, type View } from "./view";

export function TradeFigures({ trade, view }: { trade: Schemas["Trade"]; view: View }) {
  const t = useStrings(dashboardStrings);
  const { formats } = view;
  const { takings: now, takingsBefore: before } = trade;
  const to = reportAddress(view, "sales-by-day", periodOf(view));
  const against = (type: Schemas["ColumnType"], value: string | undefined, earlier: string | undefined) => (
    <Comparison figure={{ type, value, before: earlier, better: "more" }} formats={formats} />
  );

  function marginRemark(margin: Schemas["Margin"]) {
    const percent = marginPercent(margin);
    return (
      <>
        {percent && (
          <Box component="span" display="block">
            {t("ofSales", { percent: formats.percent(percent) })}{" "}
            {against("percent", percent, before.margin && marginPercent(before.margin))}
          </Box>
        )}
        {!decimal(margin.uncosted).eq(0) && t("uncosted", { amount: formats.money(margin.uncosted) })}
      </>
    );
  }

  const figures: Figure[] = [
    { label: t("takings"), value: formats.money(now.net), remark: against("money", now.net, before.net), to },
    {
      label: t("sales"),
      value: formats.quantity(String(now.count)),
      remark: against("count", String(now.count), String(before.count)),
      to,
    },
    {
      label: t("average"),
      value: now.average ? formats.money(now.average) : "–",
      remark: against("money", now.average, before.average),
      to,
    },
  ];
  if (now.margin) {
    figures.push({
      label: t("margin"),
      value: isMarginUnknown(now.margin) ? t("unknown") : formats.money(now.margin.margin),
      remark: marginRemark(now.margin),
      to: reportAddress(view, "margin", periodOf(view)),
    });
  }
  return (
    <div>
      <Figures figures={figures} />
      <Text size="xs" c="dimmed" mt={6}>
        {t(trade.running ? "comparedSoFar" : "compared", { days: daysInWords(formats, trade.before) })}{" "}
        {!decimal(now.returns).eq(0) && t("afterReturns", { amount: formats.money(now.returns) })}{" "}
        {!decimal(now.saving).eq(0) && t("offersSaved", { amount: formats.money(now.saving) })}{" "}
        {!decimal(now.discount).eq(0) && t("discounted", { amount: formats.money(now.discount) })}
      </Text>
    </div>
  );
}
