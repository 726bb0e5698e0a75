import { ChartColumn } from "lucide-react";
import type { Schemas } from "../../../api/wire";
import { type Formats, useFormats } from "../../../language/format";
import { useStrings } from "../../../language/strings";
import { Empty } from "../../kit/feedback/Empty";
import type { Days } from "../../kit/filters/periods";
import { useOffice } from "../../kit/session/context";
import { Table } from "../../kit/tables/Table";
import { words } from "../../kit/words/words";
import { addressOfRow } from "./links";
import { reportStrings } from "./strings";

type Row = Schemas["ReportRow"] & { label?: string };

const NUMBERS = {
  money: "money",
  price: "price",
  quantity: "quantity",
  count: "quantity",
  percent: "percent",
} as const;
const FORMATS: Partial<Record<Schemas["ColumnType"], keyof Formats>> = { ...NUMBERS, date: "day", time: "dateTime" };

/** One branch's table, as the server describes it, in that branch's currency and time zone. */
export function ReportRows({ report, table, days }: { report: string; table: Schemas["ReportTable"]; days: Days }) {
  const t = useStrings(reportStrings);
  const w = useStrings(words);
  const { branch, branches } = useOffice();
  const formats = useFormats(branches.find(({ id }) => id === table.locationId) ?? branch);
  if (table.data.length === 0) {
    return <Empty icon={ChartColumn} title={t("empty")} hint={days.from && t("emptyHint")} />;
  }
  const columns = table.columns.map(({ key, title, type }, index) => ({
    title,
    sort: key,
    numeric: type in NUMBERS,
    unbroken: key === "number" || type in FORMATS,
    cell({ cells, label }: Row) {
      const [value, format] = [cells[key], FORMATS[type]];
      return value && format ? formats[format](value) : (value ?? (index === 0 && (label ?? w("none"))));
    },
  }));
  return (
    <Table<Row>
      whole
      rows={table.data}
      columns={columns}
      totals={Object.keys(table.totals).length > 0 ? [{ label: w("total"), cells: table.totals }] : []}
      link={({ link }) => link && addressOfRow(report, table.link, link, days, table.locationId)}
    />
  );
}
