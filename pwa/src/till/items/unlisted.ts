import type { BillLine, Item } from "../../api/wire";
import { NO_ITEM } from "../../catalogue/unlisted";
import { decimal } from "../../money/money";
import type { CartLine } from "../bill/cart";

interface Goods extends NonNullable<BillLine["unlisted"]> {
  name: string;
  price: string;
  taxRate: string;
  quantity: string;
}

export function unlistedLine({ name, price, taxRate, quantity, ...unlisted }: Goods): Omit<CartLine, "key"> {
  return { itemId: NO_ITEM, name, quantity, listPrice: price, unitPrice: price, taxRate, unlisted };
}

/** The rates to choose from, the likeliest first: those of the category's items, then of all items, then none. */
export function taxRatesFor(items: Item[], categoryId: string | undefined): string[] {
  const onSale = items.filter(({ archived }) => !archived);
  const alike = onSale.filter((item) => categoryId && item.categoryId === categoryId);
  return [...new Set([...commonestRates(alike), ...commonestRates(onSale), "0"])];
}

function commonestRates(items: Item[]): string[] {
  const counts = new Map<string, number>();
  for (const { taxRate } of items) {
    counts.set(taxRate, (counts.get(taxRate) ?? 0) + 1);
  }
  return [...counts].sort(([, first], [, second]) => second - first).map(([rate]) => decimal(rate).toFixed());
}
