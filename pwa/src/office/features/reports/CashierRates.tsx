import { Alert, Text } from "@mantine/core";
import { Link } from "wouter";
import type { Schemas } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import type { Days } from "../../kit/filters/periods";
import { withFilters } from "../../kit/filters/useFilters";
import { Named } from "../../kit/frame/Named";
import { Card } from "../../kit/frame/Page";
import { Tag } from "../../kit/frame/Tag";
import { useOffice } from "../../kit/session/context";
import { Table } from "../../kit/tables/Table";
import classes from "./reports.module.css";
import { reportStrings } from "./strings";
import type { ReportTable } from "./useReportTables";

type Row = Schemas["ReportRow"];

export const TRACE_KINDS = ["removal", "clearing", "reprint", "drawer_opening"] as const;
type Kind = (typeof TRACE_KINDS)[number];

/** What is left of the report by cashier once its rates have been shown. */
export function withoutRates(table: ReportTable): ReportTable {
  const isRate = (key: string) => key === "count" || TRACE_KINDS.some((kind) => key.startsWith(kind));
  return { ...table, columns: table.columns.filter(({ key }) => !isRate(key)) };
}

/** Who stands apart, then each cashier's traces beside their colleagues'. Every figure opens the events behind it. */
export function CashierRates({ table, days, title }: { table: ReportTable; days: Days; title: string }) {
  const t = useStrings(reportStrings);
  const { formats } = useOffice();
  const titleOf = (key: string) => table.columns.find((column) => column.key === key)?.title ?? key;
  const apartIn = ({ cells }: Row) => TRACE_KINDS.filter((kind) => cells[`${kind}_apart`]);
  const apart = table.data.filter((row) => apartIn(row).length > 0);
  const wasAtATill = ({ cells }: Row) => ["count", ...TRACE_KINDS].some((key) => cells[key] !== "0");
  const others = table.data.filter((row) => wasAtATill(row) && !apart.includes(row));
  const eventsOf = ({ link, locationId }: Row, kind?: Kind) =>
    withFilters("/office/reports/traces", {
      ...days,
      actorId: link,
      kind,
      branch: locationId,
      all: locationId ? "" : "true",
    });

  function rateOf(row: Row, kind: Kind) {
    const { [kind]: count = "0", [`${kind}_rate`]: rate, [`${kind}_colleagues`]: colleagues } = row.cells;
    const figure = rate ? formats.quantity(rate) : "–";
    const name = apartIn(row).includes(kind) ? (
      <Tag tone="bad">{t("apartRate", { rate: figure })}</Tag>
    ) : (
      <strong>{figure}</strong>
    );
    const details = [
      t("times", { count: Number(count) }),
      colleagues && t("colleagues", { rate: formats.quantity(colleagues) }),
    ];
    return (
      <Link href={eventsOf(row, kind)} className={classes.rate}>
        <Named name={name} details={details} />
      </Link>
    );
  }

  return (
    <Card title={title}>
      <Alert m="md" role="note" color="yellow" variant={apart.length > 0 ? "light" : "default"}>
        {apart.length === 0 && t("nobodyApart")}
        {apart.map((row) => (
          <div key={`${row.link} ${row.locationId}`}>
            <strong>{t("standsApart", { name: row.cells.cashier ?? "" })}</strong>{" "}
            {apartIn(row).map(titleOf).join(" · ")}
          </div>
        ))}
      </Alert>
      <Table<Row>
        whole
        rows={[...apart, ...others]}
        link={(row) => eventsOf(row)}
        columns={[
          { title: titleOf("cashier"), cell: ({ cells }) => <Named name={cells.cashier} details={[cells.branch]} /> },
          { title: titleOf("count"), numeric: true, cell: ({ cells }) => formats.quantity(cells.count ?? "0") },
          ...TRACE_KINDS.map((kind) => ({
            title: titleOf(kind),
            numeric: true,
            cell: (row: Row) => rateOf(row, kind),
          })),
        ]}
      />
      <Text size="sm" c="dimmed" p="md">
        {t("apartRule")}
      </Text>
    </Card>
  );
}
