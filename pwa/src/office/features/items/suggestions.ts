import type { Item } from "../../../api/wire";
import { groupBy } from "../../../money/groupBy";

/** The branch's code and its next number, so that no two branches suggest the same SKU. */
export function nextSku(branchCode: string, items: Pick<Item, "sku">[]): string {
  const prefix = `${branchCode}-`;
  const numberIn = (sku: string) =>
    sku.toLowerCase().startsWith(prefix.toLowerCase()) ? Number(/^\d{1,6}$/.exec(sku.slice(prefix.length)) ?? 0) : 0;
  return prefix + (items.reduce((highest, { sku }) => Math.max(highest, numberIn(sku)), 1_000) + 1);
}

/**
 * The rate that most items have, so that a new one does not go untaxed by an oversight. Before the first item it is the
 * highest that the shop has entered, if any.
 */
export function usualTaxRate(items: Pick<Item, "taxRate">[], rates: { percent: string }[]): string | undefined {
  const counts = new Map<string, number>();
  for (const { taxRate } of items) {
    counts.set(taxRate, (counts.get(taxRate) ?? 0) + 1);
  }
  const commonest = [...counts].sort(([, first], [, second]) => second - first)[0]?.[0];
  return commonest ?? rates.map(({ percent }) => percent).sort((first, second) => Number(second) - Number(first))[0];
}

/** The tax group that more items have than have any other group or single rate. */
export function usualTaxGroupId(items: Pick<Item, "taxRate" | "taxGroupId">[]): string | undefined {
  const alike = groupBy(items, ({ taxGroupId, taxRate }) => taxGroupId ?? taxRate);
  return [...alike.values()].sort((first, second) => second.length - first.length)[0]?.[0].taxGroupId;
}
