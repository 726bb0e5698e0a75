import { NativeSelect } from "@mantine/core";
import { ChevronDown } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { Schemas } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { useFilters } from "../../kit/filters/useFilters";
import { To } from "../../kit/frame/To";
import { ShowMore } from "../../kit/tables/ShowMore";
import classes from "./shortRows.module.css";
import { reportStrings } from "./strings";

const FIRST_ROWS = 25;
const FURTHER_ROWS = 75;

export interface ShortColumn<Row> {
  key: string;
  title: string;
  numeric: boolean;
  /** Whether its value would mean nothing on its own. */
  needsTitle: boolean;
  sort: string | undefined;
  cell(row: Row): string | undefined;
}

type Props<Row> = Schemas["ShortRow"] & {
  columns: ShortColumn<Row>[];
  rows: Row[];
  totals: Row[];
  link(row: Row): string | undefined;
  more: ReactNode;
};

/** A table for a phone: the totals first, then each row in a line or two, which opens to show the rest. */
export function ShortRows<Row>({ columns, rows, totals, link, more, name, figure, details }: Props<Row>) {
  const t = useStrings(reportStrings);
  const [shownCount, setShownCount] = useState(FIRST_ROWS);
  const columnOf = (key: string | undefined) => columns.find((column) => column.key === key);
  const rest = columns.filter(({ key }) => key !== name);

  function detailOf(row: Row, column: ShortColumn<Row> | undefined) {
    const text = column?.cell(row);
    return text && column?.needsTitle ? `${column.title}: ${text}` : text;
  }

  function lineOf(row: Row, key: number, href?: string) {
    // Where the rows' own figure has no total, the totals that there are stand in for it.
    const isBareTotal = totals.includes(row) && !columnOf(figure)?.cell(row);
    const keys = isBareTotal ? rest.map((column) => column.key) : details;
    const line = keys.flatMap((each) => detailOf(row, columnOf(each)) ?? []).join(" · ");
    return (
      <details key={key} className={classes.row}>
        <summary>
          <span dir="auto">{columnOf(name)?.cell(row)}</span>
          <strong>{columnOf(figure)?.cell(row)}</strong>
          <ChevronDown size={16} />
          {line && <small>{line}</small>}
        </summary>
        <dl>
          {rest
            .filter(({ cell }) => cell(row))
            .map(({ key, title, cell }) => (
              <div key={key}>
                <dt>{title}</dt>
                <dd>{cell(row)}</dd>
              </div>
            ))}
        </dl>
        {href && <To href={href}>{t("seeMore")}</To>}
      </details>
    );
  }

  return (
    <>
      <div className={classes.head}>
        {rows.length > 1 && <SortChoice columns={columns.filter(({ sort }) => sort)} />}
        <span>{columnOf(figure)?.title}</span>
      </div>
      <div className={classes.totals}>{totals.map((row, index) => lineOf(row, index))}</div>
      {rows.slice(0, shownCount).map((row, index) => lineOf(row, index, link(row)))}
      {shownCount < rows.length ? <ShowMore onClick={() => setShownCount(shownCount + FURTHER_ROWS)} /> : more}
    </>
  );
}

function SortChoice({ columns }: { columns: Pick<ShortColumn<never>, "key" | "title" | "numeric">[] }) {
  const t = useStrings(reportStrings);
  const [{ sort, descending }, filter] = useFilters();
  const choices = columns.flatMap(({ key, title, numeric }) => {
    const both = [
      { value: key, label: `${title} ↑` },
      { value: `${key} true`, label: `${title} ↓` },
    ];
    return numeric ? both.reverse() : both;
  });

  function choose(choice: string) {
    const [sort, descending] = choice.split(" ");
    filter({ sort, descending });
  }

  return (
    choices.length > 0 && (
      <NativeSelect
        size="xs"
        aria-label={t("sortBy")}
        data={[{ value: "", label: t("usualOrder") }, ...choices]}
        value={sort ? `${sort}${descending ? " true" : ""}` : ""}
        onChange={(event) => choose(event.currentTarget.value)}
      />
    )
  );
}
