import { Button, Chip } from "@mantine/core";
import { Package, Plus, Store } from "lucide-react";
import { Link } from "wouter";
import type { Item } from "../../../api/wire";
import { businessDay } from "../../../language/businessDay";
import { useStrings } from "../../../language/strings";
import { orOffline, usePages } from "../../kit/data/queries";
import { useCatalogue, useNamed } from "../../kit/data/useCopy";
import { Empty } from "../../kit/feedback/Empty";
import { notify } from "../../kit/feedback/Notices";
import { CheckFilter, ChoiceFilter, choicesOf, FilterBar, SearchFilter } from "../../kit/filters/Filters";
import { useFilters, useSort } from "../../kit/filters/useFilters";
import { DialogButton } from "../../kit/forms/DialogButton";
import { Named } from "../../kit/frame/Named";
import { Card, Page } from "../../kit/frame/Page";
import { useOffice } from "../../kit/session/context";
import { ExportButton } from "../../kit/tables/ExportButton";
import { PagedTable } from "../../kit/tables/PagedTable";
import { sectionNames } from "../../kit/words/sectionNames";
import { words } from "../../kit/words/words";
import { NextStep } from "../dashboard/FirstSteps";
import { ItemForm } from "../items/ItemForm";
import { itemStrings } from "../items/strings";
import { SelectAll, SelectionBar, SelectOne } from "../repricing/Selecting";
import { useSelection } from "../repricing/useSelection";
import { useTaxWords } from "../taxes/useTaxWords";
import { CatalogueTabs } from "./CatalogueTabs";
import { catalogueStrings } from "./strings";
import { usePriceText } from "./usePriceText";

export default function ItemsPage() {
  const t = useStrings(catalogueStrings);
  const i = useStrings(itemStrings);
  const w = useStrings(words);
  const names = useStrings(sectionNames);
  const { branch, branches, formats, can, sees } = useOffice();
  const priceText = usePriceText();
  const { taxOf } = useTaxWords();
  const { catalogue } = useCatalogue();
  const categories = useNamed("categories");
  const [{ q, categoryId, archived, changeId }, narrow] = useFilters();
  const filter = { q, categoryId, archived: !!archived, changeId };
  const selection = useSelection(filter);
  const mayChange = can("manage_items");
  const wanted = { q, categoryId, archived: !!archived, ...useSort(["name", "sku", "price"]) };
  const items = usePages("L/items", { ...wanted, changeId });
  const mayShare = can("change_every_branch") && branches.length > 1;

  function comingPriceOf({ coming }: Item) {
    const next = coming?.find(({ price }) => price);
    if (next?.price) {
      const day = formats.day(businessDay(next.startsAt, branch.timeZone));
      return t("comingPrice", { price: formats.price(next.price), day });
    }
  }

  return (
    <Page
      title={names("items")}
      actions={
        <>
          {!changeId && <ExportButton name="items" {...wanted} />}
          {mayShare && (
            <Button component={Link} href="/office/items/branches" variant="default" leftSection={<Store size={16} />}>
              {names("acrossBranches")}
            </Button>
          )}
          {can("manage_items") && (
            <DialogButton label={i("newItem")} icon={Plus} look="main" wide>
              <ItemForm onSaved={() => notify(w("saved"))} />
            </DialogButton>
          )}
        </>
      }
    >
      <NextStep />
      <CatalogueTabs />
      <FilterBar>
        <SearchFilter hint={i("searchItems")} />
        <ChoiceFilter name="categoryId" label={w("category")} choices={choicesOf(categories.inUse)} />
        {sees("manage_items") && <CheckFilter name="archived" label={w("archived")} />}
        {changeId && (
          <Chip checked onChange={() => narrow({ changeId: undefined })}>
            {t("inThatChange")}
          </Chip>
        )}
      </FilterBar>
      <Card>
        {mayChange && !!items.data?.length && <SelectAll selection={selection} />}
        <PagedTable
          pages={archived ? items : orOffline(items, () => catalogue.search(q ?? "", { categoryId }))}
          link={({ id }) => `/office/items/${id}`}
          tick={mayChange && ((item) => <SelectOne item={item} selection={selection} />)}
          empty={
            <Empty
              icon={Package}
              title={t("noItems")}
              hint={mayShare ? `${t("noItemsHint")} ${t("otherBranchHint")}` : t("noItemsHint")}
            >
              {can("import_files") && (
                <Button component={Link} href="/office/import" variant="default">
                  {names("import")}
                </Button>
              )}
            </Empty>
          }
          columns={[
            { title: w("name"), sort: "name", cell: (item) => item.name },
            { title: w("sku"), sort: "sku", cell: (item) => item.sku },
            { title: i("barcode"), cell: (item) => item.barcodes[0] },
            { title: w("category"), cell: (item) => categories.nameOf(item.categoryId) },
            { title: w("tax"), cell: taxOf },
            {
              title: w("price"),
              sort: "price",
              numeric: true,
              cell: (item) => <Named name={priceText(item.price)} details={[comingPriceOf(item)]} />,
            },
          ]}
        />
      </Card>
      <SelectionBar selection={selection} areArchived={!!archived} />
    </Page>
  );
}
