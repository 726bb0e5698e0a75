import { SearchX } from "lucide-react";
import type { ReactNode } from "react";
import { useStrings } from "../../../language/strings";
import type { Pages } from "../data/queries";
import { Empty } from "../feedback/Empty";
import { Loaded } from "../feedback/Loaded";
import { useFilters } from "../filters/useFilters";
import { words } from "../words/words";
import { NextPage } from "./ShowMore";
import { Table, type TableProps } from "./Table";

interface PagedProps<Row> extends Omit<TableProps<Row>, "rows"> {
  pages: Pages<Row>;
  /** For a list that has nothing in it yet. */
  empty: ReactNode;
}

/** A list from the server, with its waiting, failing and empty states. */
export function PagedTable<Row>({ pages, empty, ...table }: PagedProps<Row>) {
  return (
    <Loaded query={pages}>
      {(rows) =>
        rows.length === 0 ? (
          <EmptyOrUnmatched>{empty}</EmptyOrUnmatched>
        ) : (
          <>
            <Table {...table} rows={rows} whole />
            <NextPage pages={pages} />
          </>
        )
      }
    </Loaded>
  );
}

/** "Add your first item" would mislead someone whose search has found none. */
export function EmptyOrUnmatched({ children }: { children: ReactNode }) {
  const t = useStrings(words);
  const [{ sort, descending, branch, ...narrowing }] = useFilters();
  return Object.keys(narrowing).length > 0 ? (
    <Empty icon={SearchX} title={t("noMatch")} hint={t("noMatchHint")} />
  ) : (
    children
  );
}
