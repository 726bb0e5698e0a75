import { Button } from "@mantine/core";
import { ClipboardList } from "lucide-react";
import { Link, useLocation } from "wouter";
import { useStrings } from "../../../language/strings";
import { usePages } from "../../kit/data/queries";
import { useNamed } from "../../kit/data/useCopy";
import { Empty } from "../../kit/feedback/Empty";
import { ChoiceFilter, choicesOf, FilterBar, SearchFilter } from "../../kit/filters/Filters";
import { useDays } from "../../kit/filters/useDays";
import { oneOf, useFilters, useSort } from "../../kit/filters/useFilters";
import { Card, Page } from "../../kit/frame/Page";
import { Tabs } from "../../kit/frame/Tabs";
import { Tag } from "../../kit/frame/Tag";
import { useOffice } from "../../kit/session/context";
import { PagedTable } from "../../kit/tables/PagedTable";
import { sectionNames } from "../../kit/words/sectionNames";
import { words } from "../../kit/words/words";
import { KINDS, kindAt } from "../drafts/kinds";
import { NewDraftButton } from "../drafts/NewDraftButton";
import { Unfinished } from "../drafts/Unfinished";
import { documentStrings } from "./strings";

/** Goods receipts, returns to suppliers, adjustments or counts, whichever the address says. */
export default function DocumentsPage() {
  const t = useStrings(documentStrings);
  const w = useStrings(words);
  const names = useStrings(sectionNames);
  const { formats, can } = useOffice();
  const [path] = useLocation();
  const kind = oneOf(["supplier_return", "adjustment", "count"], kindAt(path)) ?? "grn";
  const hasSupplier = kind === "grn" || kind === "supplier_return";
  const suppliers = useNamed("suppliers");
  const [{ q, supplierId }] = useFilters();
  const period = useDays("always");
  const order = useSort(["number", "time", "supplier"]);
  const documents = usePages("L/stock-documents", { kind, q, supplierId, ...period.days, ...order });
  return (
    <Page
      title={names(KINDS[kind].section)}
      actions={
        <>
          {kind === "grn" && can("import_files") && (
            <Button component={Link} href="/office/receipts/file" variant="default">
              {t("fromFile")}
            </Button>
          )}
          <NewDraftButton kind={kind} />
        </>
      }
    >
      {hasSupplier && (
        <Tabs
          label={names("receipts")}
          tabs={[
            { to: KINDS.grn.list, label: names("receipts") },
            { to: KINDS.supplier_return.list, label: t("returns") },
          ]}
        />
      )}
      <Unfinished kind={kind} />
      <FilterBar>
        <SearchFilter hint={t(kind === "grn" ? "searchReceipts" : "searchDocuments")} />
        {period.control}
        {hasSupplier && <ChoiceFilter name="supplierId" label={w("supplier")} choices={choicesOf(suppliers.inUse)} />}
      </FilterBar>
      <Card title={t("posted")}>
        <PagedTable
          pages={documents}
          link={({ id }) => `/office/documents/${id}`}
          empty={<Empty icon={ClipboardList} title={t(`${kind}Empty`)} hint={t(`${kind}Hint`)} />}
          columns={[
            {
              title: w("number"),
              sort: "number",
              unbroken: true,
              cell: ({ number, reversedBy }) => (
                <>
                  {number} {reversedBy && <Tag tone="bad">{t("reversed")}</Tag>}
                </>
              ),
            },
            { title: w("when"), sort: "time", unbroken: true, cell: (head) => formats.dateTime(head.occurredAt) },
            hasSupplier && { title: w("supplier"), sort: "supplier", cell: (head) => head.supplierName },
            kind === "grn"
              ? { title: t("invoice"), cell: (head) => head.invoiceNo }
              : { title: w(kind === "count" ? "note" : "reason"), cell: (head) => head.reason ?? head.note },
            { title: w("who"), cell: (head) => head.actorName },
            { title: w("value"), numeric: true, cell: (head) => formats.money(head.value) },
          ]}
        />
      </Card>
    </Page>
  );
}
