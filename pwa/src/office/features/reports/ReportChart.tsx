import type { Schemas } from "../../../api/wire";
import { useLocale } from "../../../language/format";
import { useStrings } from "../../../language/strings";
import { Chart } from "../../kit/charts/Chart";
import { Card } from "../../kit/frame/Page";
import { words } from "../../kit/words/words";
import { inWords, useTableFormats } from "./cells";
import { daysInWords } from "./Headlines";
import { reportStrings } from "./strings";

const DATES = {
  days: { day: "numeric", month: "short" },
  months: { month: "short", year: "numeric" },
} as const;

/** The chart that the report declares, unless it has a single point and so shows nothing. */
export function ReportChart({ overview }: { overview: Schemas["Overview"] }) {
  const t = useStrings(reportStrings);
  const w = useStrings(words);
  const formats = useTableFormats(overview);
  const locale = useLocale();
  const { chart, before } = overview;
  if (!chart || chart.points.length < 2) {
    return null;
  }
  const { axis, points, type, title: name = w("total") } = chart;
  const dates =
    axis !== "names" && new Intl.DateTimeFormat(locale, { ...DATES[axis], timeZone: "UTC", numberingSystem: "latn" });
  const title = chart.title ? t(`chart_${axis}`, { figure: name }) : t("breakdown");
  const earlier = before &&
    points.some((point) => point.before) && {
      name: daysInWords(formats, before),
      values: points.map((point) => point.before),
    };
  return (
    <Card title={title} padded>
      <Chart
        title={title}
        shape={dates ? "bars" : "ranked"}
        labels={points.map(({ label }) => (label && dates ? dates.format(new Date(label)) : (label ?? w("none"))))}
        series={[{ name, values: points.map(({ value }) => value) }]}
        before={earlier || undefined}
        format={(value) => inWords(formats, type, value.toString())}
      />
    </Card>
  );
}
