import { decimal, sum } from "../../../money/money";

/** A line with no cost adds nothing. */
export function costOf(lines: { quantity?: string; unitCost?: string }[]) {
  return sum(lines, ({ quantity = "0", unitCost = "0" }) => decimal(quantity).times(unitCost));
}
