import { Alert } from "@mantine/core";
import { useLiveQuery } from "dexie-react-hooks";
import { Boxes } from "lucide-react";
import type { Item } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { decimal, sum } from "../../../money/money";
import { useStore } from "../../../state/useStore";
import { useCatalogue, useNamed } from "../../kit/data/useCopy";
import { Empty } from "../../kit/feedback/Empty";
import { Waiting } from "../../kit/feedback/Loaded";
import { ChoiceFilter, choicesOf, FilterBar, SearchFilter } from "../../kit/filters/Filters";
import { oneOf, useFilters } from "../../kit/filters/useFilters";
import { Named } from "../../kit/frame/Named";
import { Card, Page } from "../../kit/frame/Page";
import { useOffice } from "../../kit/session/context";
import { ExportButton } from "../../kit/tables/ExportButton";
import { EmptyOrUnmatched } from "../../kit/tables/PagedTable";
import { Table } from "../../kit/tables/Table";
import { sectionNames } from "../../kit/words/sectionNames";
import { words } from "../../kit/words/words";
import { isCostKnown } from "../costs/doubts";
import { costStrings } from "../costs/strings";
import { itemStrings } from "../items/strings";
import { onOrderStrings } from "../on-order/strings";
import { useOnOrder } from "../on-order/useOrders";
import { StockTabs } from "./StockTabs";
import { stockStrings } from "./strings";
import { WarningTag } from "./WarningTag";
import { noStockOf, type Stock, WARNINGS, type Warning, warningsOn } from "./warnings";

type Row = Stock & { item: Item; warnings: Warning[] };

const SHOWABLE = ["inStock" as const, ...(Object.keys(WARNINGS) as Warning[])];
const byName = new Intl.Collator();

/** From the device's copy, so it is there in a stockroom with no signal. */
export default function StockPage() {
  const t = useStrings(stockStrings);
  const w = useStrings(words);
  const c = useStrings(itemStrings);
  const costs = useStrings(costStrings);
  const names = useStrings(sectionNames);
  const { engine, formats } = useOffice();
  const { link } = useStore(engine.status);
  const categories = useNamed("categories");
  const units = useNamed("units");
  const o = useStrings(onOrderStrings);
  const onOrder = useOnOrder();
  const rows = useRows();
  const [{ q, categoryId, show }] = useFilters();
  const only = oneOf(SHOWABLE, show);
  return (
    <Page
      actions={
        <ExportButton name="stock" q={q} categoryId={categoryId} only={only === "inStock" ? "in_stock" : only} />
      }
      title={names("stock")}
      lead={rows && `${t("stockValue")}: ${formats.money(sum(rows, (row) => row.value))}`}
    >
      <StockTabs />
      {link === "offline" && (
        <Alert variant="default" role="note">
          {t("offline")}
        </Alert>
      )}
      <FilterBar>
        <SearchFilter hint={c("searchItems")} />
        <ChoiceFilter name="categoryId" label={w("category")} choices={choicesOf(categories.inUse)} />
        <ChoiceFilter name="show" label={t("show")} choices={SHOWABLE.map((value) => ({ value, label: t(value) }))} />
      </FilterBar>
      <Card>
        {!rows && <Waiting />}
        {rows?.length === 0 && (
          <EmptyOrUnmatched>
            <Empty icon={Boxes} title={t("empty")} hint={t("emptyHint")} />
          </EmptyOrUnmatched>
        )}
        {!!rows?.length && (
          <Table
            rows={rows}
            link={({ id }) => `/office/items/${id}`}
            columns={[
              { title: w("item"), sort: "name", cell: ({ item }) => <Named name={item.name} details={[item.sku]} /> },
              {
                title: w("status"),
                cell: ({ warnings }) => warnings.map((warning) => <WarningTag key={warning} warning={warning} />),
              },
              {
                title: t("onHand"),
                sort: "onHand",
                numeric: true,
                cell: (row) => `${formats.quantity(row.onHand)} ${units.nameOf(row.item.unitId) ?? ""}`,
              },
              onOrder.size > 0 && {
                title: o("onOrder"),
                numeric: true,
                cell: ({ id }) => onOrder.get(id)?.gt(0) && formats.quantity(onOrder.get(id) ?? "0"),
              },
              {
                title: t("averageCost"),
                numeric: true,
                cell: (row) => (isCostKnown(row) ? formats.price(row.averageCost) : costs("unknown")),
              },
              {
                title: w("value"),
                sort: "value",
                numeric: true,
                cell: (row) => isCostKnown(row) && formats.money(row.value),
              },
            ]}
          />
        )}
      </Card>
    </Page>
  );
}

function useRows(): Row[] | undefined {
  const { engine, today } = useOffice();
  const { catalogue, loaded } = useCatalogue();
  const { copyComplete } = useStore(engine.status);
  const levels = useLiveQuery(
    async () => new Map((await engine.db.stock.toArray()).map((stock) => [stock.id, stock])),
    [engine],
  );
  const [{ q = "", categoryId, show, sort, descending }] = useFilters();
  if (!levels || !loaded || !copyComplete) {
    return undefined;
  }
  const wanted = oneOf(SHOWABLE, show);
  const figure = oneOf(["onHand", "value"], sort);
  const compare = (first: Row, second: Row) =>
    figure ? Number(first[figure]) - Number(second[figure]) : byName.compare(first.item.name, second.item.name);
  return catalogue
    .search(q, { categoryId, limit: Number.POSITIVE_INFINITY })
    .map((item) => {
      const stock = levels.get(item.id) ?? noStockOf(item.id);
      return { ...stock, item, warnings: warningsOn(stock, today) };
    })
    .filter(({ onHand, warnings }) =>
      wanted === "inStock" ? decimal(onHand).gt(0) : !wanted || warnings.includes(wanted),
    )
    .sort((first, second) => (descending ? compare(second, first) : compare(first, second)));
}
