import type { BillLine, Item, TaxGroup } from "../../api/wire";
import { NO_ITEM } from "../../catalogue/unlisted";
import { decimal } from "../../money/money";
import type { CartLine } from "../bill/cart";

interface Goods extends NonNullable<BillLine["unlisted"]>, Pick<BillLine, "taxRate" | "taxes"> {
  name: string;
  price: string;
  quantity: string;
}

export function unlistedLine({ name, price, taxRate, taxes, quantity, ...unlisted }: Goods): Omit<CartLine, "key"> {
  return { itemId: NO_ITEM, name, quantity, listPrice: price, unitPrice: price, taxRate, taxes, unlisted };
}

/**
 * Single rates and the ids of tax groups to choose from, the likeliest first: those of the category's items, then of
 * all items, then the other groups, then no tax.
 */
export function taxChoicesFor(items: Item[], groups: TaxGroup[], categoryId: string | undefined): string[] {
  const onSale = items.filter(({ archived }) => !archived);
  const alike = onSale.filter((item) => categoryId && item.categoryId === categoryId);
  const inUse = groups.filter(({ archived }) => !archived).map(({ id }) => id);
  return [...new Set([...commonest(alike, inUse), ...commonest(onSale, inUse), ...inUse, "0"])];
}

function commonest(items: Item[], groupIds: string[]): string[] {
  const counts = new Map<string, number>();
  for (const { taxGroupId = "", taxRate } of items) {
    const choice = groupIds.includes(taxGroupId) ? taxGroupId : taxRate;
    counts.set(choice, (counts.get(choice) ?? 0) + 1);
  }
  return [...counts]
    .sort(([, first], [, second]) => second - first)
    .map(([choice]) => (groupIds.includes(choice) ? choice : decimal(choice).toFixed()));
}
