import type { Item, Pack } from "../api/wire";
import { decimal, Money } from "../money/money";

const fourPlaces = new Money(4);

/** The list price of an item or of one of its packs; none where the till asks for the price. */
export function listPriceOf(item: Item, pack?: Pack): string | undefined {
  if (!pack) {
    return item.price;
  }
  const priced = item.packs.find((other) => other.price !== undefined && decimal(other.size).eq(pack.size));
  return priced?.price ?? (item.price && fourPlaces.round(decimal(item.price).times(pack.size)).toFixed());
}
