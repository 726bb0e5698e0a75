import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { useStrings } from "../../../language/strings";
import type { Pages } from "../data/queries";
import { CheckFilter, FilterBar, SearchFilter } from "../filters/Filters";
import { useFilters } from "../filters/useFilters";
import { ArchiveButton } from "../forms/ArchiveButton";
import { DialogButton } from "../forms/DialogButton";
import { Card, Page } from "../frame/Page";
import { words } from "../words/words";
import { ExportButton } from "./ExportButton";
import { PagedTable } from "./PagedTable";
import type { Column } from "./Table";

interface Props<Row> {
  title: string;
  addLabel: string;
  list: "categories" | "units" | "tax-rates" | "tax-groups" | "suppliers";
  mayChange: boolean;
  pages: Pages<Row>;
  /** After the name. */
  columns?: Column<Row>[];
  link?(row: Row): string;
  /** For a row, or for a new one. */
  form(row?: Row): ReactNode;
  isFormWide?: boolean;
  /** The server lists it by name, and in no other order. */
  isUnsorted?: boolean;
  empty: ReactNode;
  tabs?: ReactNode;
}

/** What a master list's address asks for. */
export function useMasterFilters() {
  const [{ q, archived }] = useFilters();
  return { q, archived: !!archived };
}

/** A plain list of named things, to search, add to, edit and archive. */
export function MasterPage<Row extends { id: string; name: string; archived: boolean }>(props: Props<Row>) {
  const { title, addLabel, list, mayChange, columns = [], form, isFormWide, isUnsorted, tabs, ...table } = props;
  const t = useStrings(words);
  const filters = useMasterFilters();
  const actionsOn = (row: Row) => (
    <>
      <DialogButton label={t("edit")} title={row.name} look="row" wide={isFormWide}>
        {form(row)}
      </DialogButton>
      <ArchiveButton route={`L/${list}/{id}`} record={row} />
    </>
  );
  return (
    <Page
      title={title}
      actions={
        <>
          <ExportButton name={list} {...filters} />
          {mayChange && (
            <DialogButton label={addLabel} icon={Plus} look="main" wide={isFormWide}>
              {form()}
            </DialogButton>
          )}
        </>
      }
    >
      {tabs}
      <FilterBar>
        <SearchFilter />
        <CheckFilter name="archived" label={t("archived")} />
      </FilterBar>
      <Card>
        <PagedTable
          {...table}
          columns={[{ title: t("name"), sort: isUnsorted ? undefined : "name", cell: (row) => row.name }, ...columns]}
          actions={mayChange && actionsOn}
        />
      </Card>
    </Page>
  );
}
