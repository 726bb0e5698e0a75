import { Button } from "@mantine/core";
import { Link } from "wouter";
import type { Item } from "../../../api/wire";
import { listPriceOf } from "../../../catalogue/packs";
import { useStrings } from "../../../language/strings";
import { taxesAt } from "../../../money/taxes";
import { usePages, useRead } from "../../kit/data/queries";
import { useCatalogue, useNamed } from "../../kit/data/useCopy";
import { Loaded } from "../../kit/feedback/Loaded";
import { ArchiveButton } from "../../kit/forms/ArchiveButton";
import { DialogButton } from "../../kit/forms/DialogButton";
import { Facts } from "../../kit/frame/Facts";
import { Card, Page } from "../../kit/frame/Page";
import { Tag } from "../../kit/frame/Tag";
import { To } from "../../kit/frame/To";
import { useOffice } from "../../kit/session/context";
import { PagedTable } from "../../kit/tables/PagedTable";
import { Table } from "../../kit/tables/Table";
import { sectionNames } from "../../kit/words/sectionNames";
import { words } from "../../kit/words/words";
import { ComingNotice } from "../items/ComingNotice";
import { ItemForm } from "../items/ItemForm";
import { ItemPhoto } from "../items/ItemPhoto";
import { itemStrings } from "../items/strings";
import { ItemOffers } from "../offer-terms/ItemOffers";
import { ScheduleButton } from "../repricing/ScheduleButton";
import { ItemDifferences } from "../sharing/ItemDifferences";
import { BranchTable } from "../stock/BranchTable";
import { ItemStock } from "../stock/ItemStock";
import { useHoldings } from "../stock/useHoldings";
import { ItemSuppliers } from "../suppliers/ItemSuppliers";
import { useTaxWords } from "../taxes/useTaxWords";
import { catalogueStrings } from "./strings";
import { usePriceText } from "./usePriceText";

export default function ItemPage({ id }: { id: string }) {
  const fresh = useRead("L/items/{id}", { id });
  const kept = useCatalogue().catalogue.get(id);
  return <Loaded query={{ ...fresh, data: fresh.data ?? kept }}>{(item) => <ItemView item={item} />}</Loaded>;
}

function ItemView({ item }: { item: Item }) {
  const t = useStrings(catalogueStrings);
  const i = useStrings(itemStrings);
  const w = useStrings(words);
  const names = useStrings(sectionNames);
  const { formats, can, sees } = useOffice();
  const categories = useNamed("categories");
  const units = useNamed("units");
  const priceText = usePriceText();
  const holdings = useHoldings(item.id);
  const survivor = useCatalogue().catalogue.get(item.mergedInto ?? "");
  const { groupOf, listed } = useTaxWords();
  const group = groupOf(item);
  return (
    <Page
      title={item.name}
      tag={item.archived && <Tag>{w("archived")}</Tag>}
      parent={{ label: names("items"), to: "/office/items" }}
      actions={
        <>
          <Button component={Link} href={`/office/sales?itemId=${item.id}&period=thirtyDays`} variant="default">
            {t("itsSales")}
          </Button>
          {can("manage_items") && !item.mergedInto && (
            <>
              <Button component={Link} href={`/office/labels?item=${item.id}`} variant="default">
                {t("printLabel")}
              </Button>
              {!item.archived && <ScheduleButton item={item} />}
              <Button component={Link} href={`/office/items/${item.id}/merge`} variant="default">
                {t("merge")}
              </Button>
              <ArchiveButton route="L/items/{id}" record={item} look="plain" />
              <DialogButton label={w("edit")} title={item.name} look="main" wide>
                <ItemForm item={item} />
              </DialogButton>
            </>
          )}
        </>
      }
    >
      <ComingNotice itemId={item.id} />
      <Card>
        <Facts
          facts={[
            [t("mergedInto"), survivor && <To href={`/office/items/${survivor.id}`}>{survivor.name}</To>],
            [w("price"), priceText(item.price)],
            group
              ? [w("tax"), `${group.name}\n${listed(taxesAt(group, new Date()))}`]
              : [i("taxRate"), formats.percent(item.taxRate)],
            [w("sku"), item.sku],
            [i("barcodes"), item.barcodes.join("\n")],
            [w("category"), categories.nameOf(item.categoryId)],
            [i("unit"), units.nameOf(item.unitId)],
            [i("family"), item.family],
            [i("minimumAge"), item.minimumAge],
            [i("photo"), item.photoId && <ItemPhoto key="photo" item={item} width={140} />],
            [w("history"), sees("audit_log") && <To href={`/office/audit?subjectId=${item.id}`}>{names("audit")}</To>],
          ]}
        />
      </Card>
      {!item.mergedInto && (
        <ItemDifferences id={item.id} table={holdings.length > 1 && <BranchTable holdings={holdings} />} />
      )}
      {item.packs.length > 0 && (
        <Card title={t("packs")}>
          <Table
            rows={item.packs}
            columns={[
              { title: w("name"), cell: (pack) => pack.name },
              { title: i("barcode"), cell: (pack) => pack.barcode },
              { title: i("packSize"), numeric: true, cell: (pack) => formats.quantity(pack.size) },
              { title: w("price"), numeric: true, cell: (pack) => priceText(listPriceOf(item, pack)) },
            ]}
          />
        </Card>
      )}
      {sees("manage_offers") && <ItemOffers item={item} />}
      {sees("manage_suppliers") && !item.mergedInto && <ItemSuppliers itemId={item.id} />}
      {sees("stock_reports") && !item.mergedInto && <ItemStock item={item} />}
      {sees("manage_items") && <FormerPrices id={item.id} />}
    </Page>
  );
}

function FormerPrices({ id }: { id: string }) {
  const t = useStrings(catalogueStrings);
  const i = useStrings(itemStrings);
  const w = useStrings(words);
  const { formats } = useOffice();
  const priceText = usePriceText();
  const prices = usePages("L/items/{id}/former-prices", { id });
  return (
    !!prices.data?.length && (
      <Card title={t("priceHistory")}>
        <PagedTable
          pages={prices}
          empty={null}
          columns={[
            { title: t("until"), cell: (former) => formats.dateTime(former.replacedAt) },
            { title: t("changedBy"), cell: (former) => former.replacedBy },
            { title: i("taxRate"), numeric: true, cell: (former) => formats.percent(former.taxRate) },
            { title: w("price"), numeric: true, cell: ({ price }) => priceText(price) },
          ]}
        />
      </Card>
    )
  );
}
