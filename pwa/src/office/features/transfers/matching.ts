import type { Item } from "../../../api/wire";
import { barcodeKeysOf, type Catalogue } from "../../../catalogue/Catalogue";

/** A GTIN's key, leaving out the ranges that GS1 keeps for use within a shop. */
const MAKERS_BARCODE = /^(?!02|00[24]|000000[02])\d{14}$/;

/** Only case, accents and spacing leave a name the same. A search is looser. */
const nameOf = (item: Item) =>
  item.name
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .replace(/\s+/g, " ")
    .trim()
    .toLowerCase();

/** The server's own rule: they share a maker's barcode, or their name and either their SKU or another code. */
function areSurelyTheSame(one: Item, other: Item): boolean {
  const shared = barcodeKeysOf(one).filter((key) => barcodeKeysOf(other).includes(key));
  const shareACode = shared.length > 0 || one.sku.toLowerCase() === other.sku.toLowerCase();
  return shared.some((key) => MAKERS_BARCODE.test(key)) || (shareACode && nameOf(one) === nameOf(other));
}

export interface Lookalikes {
  /** Nothing needs asking about an item that the branch surely has. */
  same?: Item;
  /** Something else that has its SKU here. */
  clash?: Item;
  namesake?: Item;
}

/** What this branch has that another branch's item might be. */
export function lookalikesOf(theirs: Item, ours: Catalogue): Lookalikes {
  const clash = ours.findBySku(theirs.sku);
  const byCode = barcodeKeysOf(theirs).map((key) => ours.findByCode(key)?.item);
  const same = [clash, ...byCode].find((item) => item && areSurelyTheSame(item, theirs));
  return same
    ? { same }
    : { clash, namesake: ours.search(theirs.name).find((item) => nameOf(item) === nameOf(theirs)) };
}
