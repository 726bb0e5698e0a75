import type { Schemas } from "../../../api/wire";
import { decimal } from "../../../money/money";

type Line = Schemas["StockDocumentLine"];

export const presentCostOf = (line: Line) => line.correctedCost ?? line.unitCost;

/** A posted line in the packs that it came in, at what each now costs. */
export function asReceived(line: Line): { quantity: string; cost?: string } {
  if (!line.packSize) {
    return { quantity: line.quantity, cost: presentCostOf(line) };
  }
  // From the line's value, because a single unit's cost is rounded.
  const packs = decimal(line.quantity).div(line.packSize);
  return { quantity: packs.toFixed(), cost: decimal(line.value).div(packs).round(4).toFixed() };
}
