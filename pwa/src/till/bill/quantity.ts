import { useLiveQuery } from "dexie-react-hooks";
import { decimal } from "../../money/money";
import { useTill } from "../context";

/** More than this is a slip, or part of a barcode. */
export const MOST_QUANTITY = "99999";

export function isSensibleQuantity(quantity: string | undefined): quantity is string {
  return quantity !== undefined && decimal(quantity).gt(0) && decimal(quantity).lte(MOST_QUANTITY);
}

/** Three for what is sold by weight or volume, and none for what is counted. */
export function useQuantityPlaces(line: { itemId: string; quantity: string; packSize?: string }): number {
  const { engine } = useTill();
  const unitId = engine.items.state.get().catalogue.get(line.itemId)?.unitId;
  const unit = useLiveQuery(async () => (unitId ? engine.db.units.get(unitId) : undefined), [engine, unitId]);
  const isWhole = decimal(line.quantity).mod(1).eq(0);
  return (unit?.fractional && !line.packSize) || !isWhole ? 3 : 0;
}
