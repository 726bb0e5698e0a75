import { UnstyledButton, VisuallyHidden } from "@mantine/core";
import { ArrowDown, ArrowUp, ChevronsUpDown } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Link } from "wouter";
import { useStrings } from "../../../language/strings";
import { useFilters } from "../filters/useFilters";
import { words } from "../words/words";
import { ShowMore } from "./ShowMore";
import classes from "./table.module.css";

export interface Column<Row> {
  title: string;
  cell(row: Row): ReactNode;
  /** A figure, set to the right. */
  numeric?: boolean;
  /** A time or a document's number, kept on one line. */
  unbroken?: boolean;
  /** What the address's `sort` becomes when this column is chosen. */
  sort?: string;
}

export interface TableProps<Row> {
  /** The first column names the row. On a phone it heads the row's card. */
  columns: (Column<Row> | false)[];
  rows: Row[];
  link?(row: Row): string | undefined;
  /** A checkbox that selects the row, set before its name. */
  tick?: false | ((row: Row) => ReactNode);
  actions?: false | ((row: Row) => ReactNode);
  /** Rows that sum up the others. */
  totals?: Row[];
  /** Show every row at once, as a document that may be printed has to. */
  whole?: boolean;
  /** Otherwise, how many to show at a time. */
  step?: number;
}

export function Table<Row>(props: TableProps<Row>) {
  const { columns: wanted, rows, link, tick, actions, totals = [], whole, step = 100 } = props;
  const t = useStrings(words);
  const [shownCount, setShownCount] = useState(step);
  const columns = wanted.filter((column) => column !== false);
  const shown = whole ? rows : rows.slice(0, shownCount);

  const cellsOf = (row: Row, href?: string) =>
    columns.map(({ title, cell, numeric, unbroken }, index) => (
      <td key={title} data-label={title} data-numeric={numeric || undefined} data-unbroken={unbroken || undefined}>
        {index === 0 && tick && (
          <span className={classes.tick} data-screen-only>
            {tick(row)}
          </span>
        )}
        {index === 0 && href ? (
          <Link href={href} className={classes.rowLink}>
            {cell(row)}
          </Link>
        ) : (
          cell(row)
        )}
      </td>
    ));

  return (
    // A keyboard has to be able to scroll a wide table.
    <div className={classes.frame} tabIndex={columns.length > 6 ? 0 : undefined}>
      <table className={classes.table}>
        <thead>
          <tr>
            {columns.map((column) => (
              <Heading key={column.title} {...column} />
            ))}
            {actions && (
              <th data-screen-only>
                <VisuallyHidden>{t("actions")}</VisuallyHidden>
              </th>
            )}
          </tr>
        </thead>
        <tbody>
          {shown.map((row, index) => (
            <tr key={keyOf(row) ?? index}>
              {cellsOf(row, link?.(row))}
              {actions && (
                <td className={classes.actions} data-screen-only>
                  {actions(row)}
                </td>
              )}
            </tr>
          ))}
        </tbody>
        {totals.length > 0 && (
          <tfoot>
            {totals.map((row, index) => (
              <tr key={keyOf(row) ?? index}>{cellsOf(row)}</tr>
            ))}
          </tfoot>
        )}
      </table>
      {shown.length < rows.length && <ShowMore onClick={() => setShownCount(shownCount + step)} />}
    </div>
  );
}

/** A row's open dialog must stay with that row when the list changes under it. */
function keyOf(row: unknown): string | undefined {
  return row instanceof Object && "id" in row ? String(row.id) : undefined;
}

function Heading({ title, numeric, sort }: Omit<Column<never>, "cell">) {
  const [filters, filter] = useFilters();
  const isSorted = sort !== undefined && filters.sort === sort;
  const direction = filters.descending ? "descending" : "ascending";
  const Arrow = isSorted ? (filters.descending ? ArrowDown : ArrowUp) : ChevronsUpDown;
  const choose = () => filter({ sort, descending: (isSorted ? !filters.descending : numeric) ? "true" : undefined });
  return (
    <th scope="col" data-numeric={numeric || undefined} aria-sort={isSorted ? direction : undefined}>
      {sort ? (
        <UnstyledButton className={classes.sort} onClick={choose}>
          {title}
          <Arrow size={13} data-screen-only />
        </UnstyledButton>
      ) : (
        title
      )}
    </th>
  );
}
