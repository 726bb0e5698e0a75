import { Button } from "@mantine/core";
import { Package, Plus, Store } from "lucide-react";
import { Link } from "wouter";
import { useStrings } from "../../../language/strings";
import { orOffline, usePages } from "../../kit/data/queries";
import { useCatalogue, useNamed } from "../../kit/data/useCopy";
import { Empty } from "../../kit/feedback/Empty";
import { notify } from "../../kit/feedback/Notices";
import { CheckFilter, ChoiceFilter, choicesOf, FilterBar, SearchFilter } from "../../kit/filters/Filters";
import { useFilters, useSort } from "../../kit/filters/useFilters";
import { DialogButton } from "../../kit/forms/DialogButton";
import { Card, Page } from "../../kit/frame/Page";
import { useOffice } from "../../kit/session/context";
import { ExportButton } from "../../kit/tables/ExportButton";
import { PagedTable } from "../../kit/tables/PagedTable";
import { sectionNames } from "../../kit/words/sectionNames";
import { words } from "../../kit/words/words";
import { NextStep } from "../dashboard/FirstSteps";
import { ItemForm } from "../items/ItemForm";
import { itemStrings } from "../items/strings";
import { CatalogueTabs } from "./CatalogueTabs";
import { catalogueStrings } from "./strings";
import { usePriceText } from "./usePriceText";

export default function ItemsPage() {
  const t = useStrings(catalogueStrings);
  const i = useStrings(itemStrings);
  const w = useStrings(words);
  const names = useStrings(sectionNames);
  const { branches, can, sees } = useOffice();
  const priceText = usePriceText();
  const { catalogue } = useCatalogue();
  const categories = useNamed("categories");
  const [{ q, categoryId, archived }] = useFilters();
  const wanted = { q, categoryId, archived: !!archived, ...useSort(["name", "sku", "price"]) };
  const items = usePages("L/items", wanted);
  const mayShare = can("change_every_branch") && branches.length > 1;

  return (
    <Page
      title={names("items")}
      actions={
        <>
          <ExportButton name="items" {...wanted} />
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
      </FilterBar>
      <Card>
        <PagedTable
          pages={archived ? items : orOffline(items, () => catalogue.search(q ?? "", { categoryId }))}
          link={({ id }) => `/office/items/${id}`}
          empty={
            <Empty
              icon={Package}
              title={t("noItems")}
              hint={mayShare ? `${t("noItemsHint")} ${t("copyHint")}` : t("noItemsHint")}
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
            { title: w("price"), sort: "price", numeric: true, cell: (item) => priceText(item.price) },
          ]}
        />
      </Card>
    </Page>
  );
}
