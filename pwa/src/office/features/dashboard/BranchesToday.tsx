import { useQueries } from "@tanstack/react-query";
import { formatsFor, useLocale } from "../../../language/format";
import { useStrings } from "../../../language/strings";
import { decimal, Money } from "../../../money/money";
import { Difference } from "../../kit/frame/Difference";
import { Card } from "../../kit/frame/Page";
import { useOffice } from "../../kit/session/context";
import { Table } from "../../kit/tables/Table";
import { words } from "../../kit/words/words";
import { dashboardQuery } from "./dashboardQuery";
import { isMarginUnknown } from "./margin";
import { SeeMore } from "./SeeMore";
import { dashboardStrings } from "./strings";

/** Each is a request of its own. A larger chain reads the rest in a report. */
const MOST_BRANCHES = 20;

const wholePercent = new Money(0);

/** Side by side, each in its own currency, and never added up. */
export function BranchesToday() {
  const t = useStrings(dashboardStrings);
  const w = useStrings(words);
  const locale = useLocale();
  const { api, branches, formats } = useOffice();
  const trading = branches.filter(({ active }) => active).slice(0, MOST_BRANCHES);
  const days = useQueries({ queries: trading.map(({ id }) => dashboardQuery(api, id)) });
  const rows = trading.map((branch, index) => ({
    ...branch,
    day: days[index]?.data,
    money: formatsFor(locale, branch).money,
  }));

  function changeOf({ day }: (typeof rows)[number]) {
    const before = decimal(day?.lastWeek.total ?? "0");
    return (
      day &&
      before.gt(0) && (
        <Difference
          value={wholePercent.proportion(decimal(day.today.total).minus(before), "100", before)}
          format={formats.percent}
        />
      )
    );
  }

  return (
    <Card
      title={t("byBranch")}
      actions={<SeeMore to="/office/reports/sales-by-day?all=true&period=today">{t("seeAll")}</SeeMore>}
    >
      <Table
        rows={rows}
        link={({ id }) => `/office?branch=${id}`}
        columns={[
          { title: w("branch"), cell: ({ name }) => name },
          {
            title: t("takings"),
            numeric: true,
            cell: ({ day, money }) => day && <strong>{money(day.today.total)}</strong>,
          },
          { title: t("lastWeek"), numeric: true, cell: ({ day, money }) => day && money(day.lastWeek.total) },
          { title: t("change"), numeric: true, cell: changeOf },
          {
            title: t("margin"),
            numeric: true,
            cell: ({ day, money }) =>
              day?.margin && (isMarginUnknown(day.margin) ? t("unknown") : money(day.margin.margin)),
          },
          { title: t("waiting"), numeric: true, cell: ({ day }) => day?.attention?.held },
        ]}
      />
    </Card>
  );
}
