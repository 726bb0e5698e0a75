import type { Item } from "../api/wire";

/** The item once every change that is due by then has taken effect. Its `coming` holds the rest. */
export function asOf(item: Item, time: number): Item {
  const [next, ...later] = item.coming ?? [];
  if (!next || Date.parse(next.startsAt) > time) {
    return item;
  }
  const { price = item.price, taxRate = item.taxRate } = next;
  const { taxGroupId } = next.taxRate ? next : item;
  const packs = item.packs.map((pack) => ({
    ...pack,
    ...next.packs?.find(({ size }) => Number(size) === Number(pack.size)),
  }));
  return asOf({ ...item, price, taxRate, taxGroupId, packs, coming: later }, time);
}

/** The items that have a change set for a time, as they were pulled, so that a clock which goes back undoes it. */
export class ComingPrices {
  readonly items = new Map<string, Item>();
  private readonly instants = new Set<number>();
  private time = 0;

  /** Returns the item as it is to be sold. */
  note(item: Item): Item {
    this.items.delete(item.id);
    for (const { startsAt } of item.coming ?? []) {
      this.items.set(item.id, item);
      this.instants.add(Date.parse(startsAt));
    }
    return asOf(item, this.time);
  }

  /** Returns whether a change lies between the last time and this one. */
  moveTo(time: number): boolean {
    const last = this.time;
    this.time = time;
    return [...this.instants].some((instant) => instant > last !== instant > time);
  }
}
