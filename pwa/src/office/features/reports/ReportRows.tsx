import { useElementSize } from "@mantine/hooks";
import type { ReactNode } from "react";
import type { Schemas } from "../../../api/wire";
import { formatsFor, useLocale } from "../../../language/format";
import { useStrings } from "../../../language/strings";
import { useOffice } from "../../kit/session/context";
import { Table } from "../../kit/tables/Table";
import { words } from "../../kit/words/words";
import { inWords, isNumber, isText, useTableFormats } from "./cells";
import { type ShortColumn, ShortRows } from "./ShortRows";
import type { ReportTable } from "./useReportTables";

export type Row = Schemas["ReportRow"] & { isTotal?: boolean };

/** Below this, a table would give each of its cells a line. */
const NARROW_PX = 544;

interface Props {
  table: ReportTable;
  shortRow: Schemas["ShortRow"];
  link(row: Row): string | undefined;
  sortable?: boolean;
  /** Paper has every column, however narrow the screen is. */
  isPrinting: boolean;
  /** The way to the rows that have not been fetched. */
  more?: ReactNode;
}

/** A table as the server describes it, with each time on its own branch's clock. */
export function ReportRows({ table, shortRow, link, sortable, isPrinting, more }: Props) {
  const w = useStrings(words);
  const { branches } = useOffice();
  const locale = useLocale();
  const formats = useTableFormats(table);
  const { ref, width } = useElementSize();
  const clocks = new Map(branches.map((branch) => [branch.id, formatsFor(locale, branch)]));
  const isNarrow = (width || window.innerWidth) < NARROW_PX && !isPrinting;
  const nameKey = isNarrow ? shortRow.name : table.columns[0]?.key;

  const columns = table.columns.map(({ key, title, type }): ShortColumn<Row> & { unbroken: boolean } => ({
    key,
    title,
    sort: sortable ? key : undefined,
    numeric: isNumber(type),
    needsTitle: isNumber(type) && type !== "percent",
    unbroken: key === "number" || !isText(type),
    cell({ cells, locationId = "", isTotal }) {
      const value = cells[key];
      if (value) {
        return inWords((type === "time" && clocks.get(locationId)) || formats, type, value);
      }
      return key === nameKey ? w(isTotal ? "total" : "none") : undefined;
    },
  }));
  const totals = Object.keys(table.totals).length > 0 ? [{ isTotal: true, cells: table.totals }] : [];
  const shared = { columns, rows: table.data, totals, link };
  return (
    <div ref={ref}>
      {isNarrow ? (
        <ShortRows<Row> {...shared} {...shortRow} more={more} />
      ) : (
        <>
          <Table<Row> whole {...shared} />
          {more}
        </>
      )}
    </div>
  );
}
