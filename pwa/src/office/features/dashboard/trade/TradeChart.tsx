import { Text } from "@mantine/core";
import type { Schemas } from "../../../../api/wire";
import { useLocale } from "../../../../language/format";
import { useStrings } from "../../../../language/strings";
import { Chart } from "../../../kit/charts/Chart";
import { Card } from "../../../kit/frame/Page";
import { daysInWords } from "../../reports/Headlines";
import { dashboardStrings } from "../strings";
import { daysAt, netAt, placesOf } from "./places";
import { SeeMore } from "./SeeMore";
import { periodOf, reportAddress, type View } from "./view";

/** With more, the colours cannot be told apart, and the branches are drawn as one. */
const MOST_BRANCHES = 6;
const MOST_BARS = 31;
const WEEK = 7;

export function TradeChart({ trade, view }: { trade: Schemas["Trade"]; view: View }) {
  const t = useStrings(dashboardStrings);
  const locale = useLocale();
  const { step, branches } = trade;
  const lastDay = view.days.to ?? trade.to;
  const places = placesOf(trade, lastDay);
  const naming = (options: Intl.DateTimeFormatOptions) =>
    new Intl.DateTimeFormat(locale, { timeZone: "UTC", numberingSystem: "latn", ...options });
  const hour = naming({ timeStyle: "short" });
  const day = naming(places.length <= WEEK ? { weekday: "short", day: "numeric" } : { day: "numeric", month: "short" });
  const labels = places.map((place) =>
    step === "hour"
      ? hour.format(Date.UTC(2000, 0, 1, place))
      : day.format(new Date(daysAt(trade, place, lastDay).from)),
  );
  const series =
    view.isWhole && branches.length <= MOST_BRANCHES
      ? branches.map(({ branchName, points }) => ({ name: branchName, values: netAt(places, [points]) }))
      : [
          {
            name: t("takings"),
            values: netAt(
              places,
              branches.map(({ points }) => points),
            ),
          },
        ];
  const before = {
    name: daysInWords(view.formats, trade.before),
    values: netAt(
      places,
      branches.map(({ pointsBefore }) => pointsBefore),
    ),
  };
  const title = t(`by_${step}`);
  const hasTrade = branches.some(({ points, pointsBefore }) => points.length + pointsBefore.length > 0);
  const link = (place: number) => reportAddress(view, "sales-and-returns", daysAt(trade, place, lastDay));
  return (
    <Card
      title={title}
      padded
      actions={<SeeMore to={reportAddress(view, "sales-and-returns", periodOf(view))}>{t("seeSales")}</SeeMore>}
    >
      {hasTrade ? (
        <Chart
          title={title}
          shape={places.length > MOST_BARS && series.length === 1 ? "line" : "bars"}
          labels={labels}
          series={series}
          before={before}
          format={view.formats.money}
          link={step === "hour" ? undefined : link}
        />
      ) : (
        <Text size="sm" c="dimmed">
          {t("noSales")}
        </Text>
      )}
    </Card>
  );
}
