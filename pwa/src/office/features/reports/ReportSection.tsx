import { Title } from "@mantine/core";
import { ChartColumn } from "lucide-react";
import type { ReactNode } from "react";
import type { Schemas } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { Empty } from "../../kit/feedback/Empty";
import type { Days } from "../../kit/filters/periods";
import { useFilters, withFilters } from "../../kit/filters/useFilters";
import { Card } from "../../kit/frame/Page";
import { CashierRates, withoutRates } from "./CashierRates";
import { Headlines } from "./Headlines";
import { AverageWeek } from "./hours/AverageWeek";
import { addressOfRow } from "./links";
import { ReportChart } from "./ReportChart";
import { ReportRows, type Row } from "./ReportRows";
import { reportStrings } from "./strings";
import type { ReportTable } from "./useReportTables";

interface Props {
  report: Schemas["ReportEntry"];
  table: ReportTable;
  overview: Schemas["Overview"] | undefined;
  days: Days;
  /** Whether other currencies share the page. */
  isOneOfSeveral: boolean;
  isPrinting: boolean;
  more: ReactNode;
}

/** All that a report says in one currency: its headline figures, its chart, each branch's totals, and the rows. */
export function ReportSection({ report, table, overview, days, isOneOfSeveral, isPrinting, more }: Props) {
  const t = useStrings(reportStrings);
  const [filters] = useFilters();
  const hasRates = report.name === "exceptions-by-cashier";
  const shown = hasRates ? withoutRates(table) : table;
  const { shortRow } = report;
  const isEmpty = table.data.length === 0;
  const hasBranchTotals = table.branches.length > 1 && Object.keys(table.totals).length > 0;
  const byBranch = totalsByBranch(shown, t("branch"));
  const [figure, ...details] = [shortRow.figure, ...shortRow.details, ...Object.keys(table.totals)].filter(
    (key, index, keys): key is string => !!key && key in table.totals && keys.indexOf(key) === index,
  );
  const here = (changes: typeof filters) =>
    withFilters(`/office/reports/${report.name}`, { ...filters, sort: "", descending: "", ...changes });

  /** A row that adds up several branches' own items leads to those, side by side. */
  function addressOf({ link, locationId, cells }: Row) {
    const address = link && addressOfRow(report.name, table.link, link, days, locationId);
    const name = cells[shortRow.name];
    return address || (!locationId && name ? here({ byBranch: "true", q: report.searchable ? name : "" }) : undefined);
  }

  return (
    <>
      {isOneOfSeveral && (
        <Title order={2} size="h4" mt="sm">
          {table.currency} · {table.branches.map(({ branchName }) => branchName).join(", ")}
        </Title>
      )}
      {overview && !isEmpty && <Headlines overview={overview} uncosted={table.totals.uncosted} />}
      {overview && <ReportChart overview={overview} />}
      {report.name === "sales-by-hour" && !isEmpty && <AverageWeek days={days} currency={table.currency} />}
      {hasBranchTotals && (
        <Card title={t("eachBranch")}>
          <ReportRows
            table={byBranch}
            shortRow={{ name: "branch", figure, details: details.slice(0, 1) }}
            link={({ locationId }) => here({ all: "", byBranch: "", branch: locationId })}
            isPrinting={isPrinting}
          />
        </Card>
      )}
      {hasRates && !isEmpty && <CashierRates table={table} days={days} title={t("rates")} />}
      <Card>
        {isEmpty ? (
          <Empty
            icon={ChartColumn}
            title={t(filters.q ? "notFound" : "empty")}
            hint={days.from && t(filters.q ? "notFoundHint" : "emptyHint")}
          />
        ) : (
          <ReportRows
            sortable
            table={shown}
            shortRow={{ ...shortRow, details: ["branch", ...shortRow.details] }}
            link={addressOf}
            isPrinting={isPrinting}
            more={table.next && more}
          />
        )}
      </Card>
    </>
  );
}

function totalsByBranch(table: ReportTable, title: string): ReportTable {
  return {
    ...table,
    columns: [{ key: "branch", title, type: "text" }, ...table.columns.filter(({ key }) => key in table.totals)],
    data: table.branches.map(({ locationId, branchName, totals }) => ({
      locationId,
      cells: { ...totals, branch: branchName },
    })),
  };
}
