import type { Item, Schemas } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { useOffice } from "../../kit/session/context";
import { words } from "../../kit/words/words";
import { itemStrings } from "../items/strings";
import { sharingStrings } from "./strings";

export type Holder = Schemas["ItemInBranch"] & { item: Item };

/** Each field of an item that branches can differ in: its title, and a branch's value of it in words. */
export function useFieldWords(): Record<Schemas["ItemField"], [string, (holder: Holder) => string | undefined]> {
  const t = useStrings(sharingStrings);
  const i = useStrings(itemStrings);
  const w = useStrings(words);
  const { branch, branches, formats } = useOffice();
  const hasOurMoney = (id: string) => branches.some((each) => each.id === id && each.currency === branch.currency);
  const packs = ({ locationId, item }: Holder) =>
    item.packs
      .map(({ name, size, price, barcode }) =>
        [`${name} × ${formats.quantity(size)}`, price && hasOurMoney(locationId) && formats.price(price), barcode]
          .filter(Boolean)
          .join(" "),
      )
      .join(", ");
  return {
    price: [w("price"), ({ item }) => (item.price ? formats.price(item.price) : t("askAtTill"))],
    tax_rate: [i("taxRate"), ({ item, taxGroup }) => taxGroup ?? formats.percent(item.taxRate)],
    archived: [t("availability"), ({ item }) => (item.archived ? w("archived") : t("onSale"))],
    name: [w("name"), ({ item }) => item.name],
    sku: [w("sku"), ({ item }) => item.sku],
    barcodes: [i("barcodes"), ({ item }) => item.barcodes.join(", ")],
    category: [w("category"), ({ category }) => category],
    unit: [i("unit"), ({ unit }) => unit ?? i("piece")],
    packs: [t("packs"), packs],
    tracks_lots: [t("batches"), ({ item }) => t(item.tracksLots ? "tracked" : "notTracked")],
    family: [i("family"), ({ item }) => item.family],
    minimum_age: [i("minimumAge"), ({ item }) => item.minimumAge?.toString()],
  };
}
