import type { Item } from "../../api/wire";

/** One past the highest short number in use, for a shop that has no codes of its own. */
export function nextSku(items: Pick<Item, "sku">[]): string {
  return String(
    items.reduce((highest, { sku }) => (/^\d{1,6}$/.test(sku) ? Math.max(highest, Number(sku)) : highest), 10_000) + 1,
  );
}

/** The rate that most items have, so that a new one does not go untaxed by an oversight. */
export function usualTaxRate(items: Pick<Item, "taxRate">[]): string {
  const counts = new Map<string, number>();
  for (const { taxRate } of items) {
    counts.set(taxRate, (counts.get(taxRate) ?? 0) + 1);
  }
  return [...counts].sort(([, first], [, second]) => second - first)[0]?.[0] ?? "0";
}
