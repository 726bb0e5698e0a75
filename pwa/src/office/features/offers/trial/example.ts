import Big from "big.js";
import type { OfferTerms, Schemas } from "../../../../api/wire";
import { decimal } from "../../../../money/money";
import type { PricedItem, Shelves } from "./Shelves";

const MOST_ITEMS = 3;

/** How much of each item, by its id. A quantity is missing while it is being typed. */
export type Basket = Map<string, string | undefined>;

/** A weighed item takes no part in a deal, unless that is a percentage off a single unit. */
export function usableIn(slot: Schemas["Slot"], { slots = [], reward }: OfferTerms, shelves: Shelves): PricedItem[] {
  const takesWeighed = slots.length === 1 && slot.count === 1 && reward?.percent !== undefined;
  return shelves.named(slot).filter((item) => takesWeighed || !shelves.isWeighed(item));
}

/** A small basket that earns the offer. */
export function exampleFor(terms: OfferTerms, shelves: Shelves): Basket {
  const basket = new Map<string, string>();
  const add = (id: string, quantity: string) =>
    basket.set(
      id,
      decimal(basket.get(id) ?? "0")
        .plus(quantity)
        .toFixed(),
    );
  for (const { itemId, fromQuantity = "1" } of terms.prices ?? []) {
    if (basket.size < MOST_ITEMS && !basket.has(itemId) && shelves.item(itemId)) {
      add(itemId, fromQuantity);
    }
  }
  for (const slot of terms.slots ?? []) {
    const some = dearestFirst(usableIn(slot, terms, shelves)).slice(0, MOST_ITEMS);
    for (let unit = 0; unit < slot.count; unit++) {
      const item = some[unit % some.length];
      if (item) {
        add(item.id, "1");
      }
    }
  }
  if (terms.minimumSpend !== undefined) {
    const items = dearestFirst(shelves.all.filter((item) => !shelves.isWeighed(item) && Number(item.price) > 0));
    const spend = decimal(terms.minimumSpend);
    const item = items.find(({ price }) => spend.gte(price)) ?? items[Math.floor(items.length / 2)];
    if (item) {
      const units = spend.div(item.price).round(0, Big.roundUp);
      add(item.id, units.gt(0) ? units.toFixed() : "1");
    }
  }
  return basket;
}

function dearestFirst(items: PricedItem[]): PricedItem[] {
  return items.toSorted((first, second) => Number(second.price) - Number(first.price));
}
