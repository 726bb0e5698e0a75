import { Text } from "@mantine/core";
import type { Schemas } from "../../../api/wire";
import { useLocale } from "../../../language/format";
import { useStrings } from "../../../language/strings";
import { Chart } from "../../kit/charts/Chart";
import { Card } from "../../kit/frame/Page";
import { Row, Rows } from "../../kit/frame/Rows";
import { useOffice } from "../../kit/session/context";
import classes from "./dashboard.module.css";
import { SeeMore } from "./SeeMore";
import { dashboardStrings } from "./strings";

const WEEK = 7;
const MOST_BEST_SELLERS = 5;

export function ByHour({ hours }: { hours: Schemas["HourTakings"][] }) {
  const t = useStrings(dashboardStrings);
  const { formats } = useOffice();
  const clock = new Intl.DateTimeFormat(useLocale(), { hour: "numeric", timeZone: "UTC" });
  const first = hours[0]?.hour ?? 0;
  // A quiet hour is a gap in the chart, not left out of it.
  const bars = Array.from({ length: (hours.at(-1)?.hour ?? -1) - first + 1 }, (_, index) => {
    const { today = "0", lastWeek = "0" } = hours.find(({ hour }) => hour === first + index) ?? {};
    return { label: clock.format(Date.UTC(2000, 0, 1, first + index)), now: today, before: lastWeek };
  });
  return (
    <Card title={t("byHour")} padded actions={<SeeMore to="/office/sales?status=posted">{t("seeSales")}</SeeMore>}>
      {bars.length > 0 ? (
        <Chart
          title={t("byHour")}
          shape="bars"
          labels={bars.map(({ label }) => label)}
          series={[{ name: t("today"), values: bars.map(({ now }) => now) }]}
          before={{ name: t("lastWeek"), values: bars.map(({ before }) => before) }}
          format={formats.money}
        />
      ) : (
        <Text size="sm" c="dimmed">
          {t("noSales")}
        </Text>
      )}
    </Card>
  );
}

export function ByDay({ days }: { days: Schemas["DayTakings"][] }) {
  const t = useStrings(dashboardStrings);
  const { formats } = useOffice();
  const weekday = new Intl.DateTimeFormat(useLocale(), { weekday: "short", timeZone: "UTC" });
  const bars = days.slice(-WEEK).map(({ day, total }, index) => ({
    label: weekday.format(new Date(day)),
    now: total,
    before: days.at(index - 2 * WEEK)?.total ?? "0",
    to: `/office/sales?status=posted&from=${day}&to=${day}`,
  }));
  return (
    <Card title={t("byDay")} padded>
      <Chart
        title={t("byDay")}
        shape="bars"
        labels={bars.map(({ label }) => label)}
        series={[{ name: t("thisWeek"), values: bars.map(({ now }) => now) }]}
        before={{ name: t("lastWeek"), values: bars.map(({ before }) => before) }}
        format={formats.money}
        link={(index) => bars[index]?.to}
      />
    </Card>
  );
}

export function BestSellers({ items }: { items: Schemas["BestSeller"][] }) {
  const t = useStrings(dashboardStrings);
  const { formats } = useOffice();
  const best = Number(items[0]?.total) || 1;
  return (
    <Card
      title={t("bestSellers")}
      actions={<SeeMore to="/office/reports/sales-by-item?period=week">{t("seeAll")}</SeeMore>}
    >
      {items.length === 0 && (
        <Text size="sm" c="dimmed" p="md">
          {t("noSales")}
        </Text>
      )}
      <Rows>
        {items.slice(0, MOST_BEST_SELLERS).map(({ itemId, name, quantity, total }) => (
          <Row
            key={itemId}
            to={`/office/reports/lines-sold?itemId=${itemId}&period=week`}
            after={
              <Text span inherit miw={72} ta="end">
                {formats.money(total)}
              </Text>
            }
          >
            {name}{" "}
            <Text span inherit c="dimmed">
              × {formats.quantity(quantity)}
            </Text>
            <div className={classes.share} style={{ width: `${Math.max(0, (100 * Number(total)) / best)}%` }} />
          </Row>
        ))}
      </Rows>
    </Card>
  );
}
