import { Button } from "@mantine/core";
import { ScanBarcode } from "lucide-react";
import { useState } from "react";
import type { Schemas } from "../../../api/wire";
import { type Language, languageNames } from "../../../language/language";
import { useStrings } from "../../../language/strings";
import { usePages } from "../../kit/data/queries";
import { useNamed } from "../../kit/data/useCopy";
import { Empty } from "../../kit/feedback/Empty";
import { notify } from "../../kit/feedback/Notices";
import { CheckFilter, FilterBar } from "../../kit/filters/Filters";
import { useFilters } from "../../kit/filters/useFilters";
import { Dialog } from "../../kit/forms/Dialog";
import { Card, Page } from "../../kit/frame/Page";
import { useOffice } from "../../kit/session/context";
import { PagedTable } from "../../kit/tables/PagedTable";
import { sectionNames } from "../../kit/words/sectionNames";
import { words } from "../../kit/words/words";
import { ItemForm } from "../items/ItemForm";
import { itemStrings } from "../items/strings";
import { CatalogueTabs } from "./CatalogueTabs";
import { catalogueStrings } from "./strings";

type Goods = Schemas["UnlistedGoods"];

const NAMES_FOR_NO_NAME = (Object.keys(languageNames) as Language[]).map((each) => sectionNames.in(each)("unlisted"));

export default function UnlistedPage() {
  const t = useStrings(catalogueStrings);
  const i = useStrings(itemStrings);
  const w = useStrings(words);
  const names = useStrings(sectionNames);
  const { can, formats } = useOffice();
  const categories = useNamed("categories");
  const [{ withBarcode }] = useFilters();
  const goods = usePages("L/unlisted-goods", { withBarcode: !!withBarcode });
  // Not in its row, which may move or go while the form is open.
  const [chosen, choose] = useState<Goods>();

  /** Where the cashier typed no name, the till put the category's, which would make a poor name for an item. */
  function itemFrom({ name, barcode, categoryId, price, taxRate }: Goods) {
    const wasTyped = name !== categories.nameOf(categoryId) && !NAMES_FOR_NO_NAME.includes(name);
    return { name: wasTyped ? name : "", barcodes: barcode ? [barcode] : [], categoryId, price, taxRate };
  }

  const action = (row: Goods) => (
    <Button variant="subtle" size="compact-sm" onClick={() => choose(row)}>
      {t("makeItem")}
    </Button>
  );
  return (
    <Page title={names("unlisted")} lead={t("unlistedLead")}>
      <CatalogueTabs />
      <FilterBar>
        <CheckFilter name="withBarcode" label={t("withBarcode")} />
      </FilterBar>
      <Card>
        <PagedTable
          pages={goods}
          empty={<Empty icon={ScanBarcode} title={t("noUnlisted")} hint={t("noUnlistedHint")} />}
          actions={can("manage_items") && action}
          columns={[
            { title: w("name"), cell: ({ name }) => name },
            { title: i("barcode"), cell: ({ barcode }) => barcode },
            { title: w("category"), cell: ({ categoryId }) => categories.nameOf(categoryId) },
            { title: t("lastSold"), cell: ({ lastSoldAt }) => formats.dateTime(lastSoldAt) },
            { title: t("timesSold"), numeric: true, cell: ({ times }) => formats.quantity(`${times}`) },
            { title: t("lastPrice"), numeric: true, cell: ({ price }) => formats.price(price) },
          ]}
        />
      </Card>
      {chosen && (
        <Dialog title={i("newItem")} wide onClose={() => choose(undefined)}>
          <ItemForm item={itemFrom(chosen)} onSaved={() => notify(w("saved"))} />
        </Dialog>
      )}
    </Page>
  );
}
