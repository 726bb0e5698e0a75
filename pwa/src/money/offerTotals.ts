import type { BillLine } from "../api/wire";
import { groupBy } from "./groupBy";
import { sum } from "./money";

/** What each offer saved over many lines. */
export function offerTotals(lines: Pick<BillLine, "savings">[]) {
  const savings = lines.flatMap((line) => line.savings ?? []);
  return Array.from(groupBy(savings, (saving) => saving.offerId).values(), (same) => ({
    name: same[0].name,
    amount: sum(same, (saving) => saving.amount),
  }));
}
