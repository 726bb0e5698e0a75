import type { Schemas } from "../../../api/wire";
import { groupBy } from "../../../money/groupBy";
import { decimal, sum } from "../../../money/money";
import type { Order, SurvivorOf } from "./orders";
import { outstandingOf, unitsOf } from "./orders";

type Line = Schemas["DraftLine"];

/** A unit's cost is typed to four places, so a pack's seldom divides exactly. */
const ROUNDING = "0.0001";

/** How a delivery of one item differs from what its order still expects. Quantities and costs are of single units. */
export interface Mismatch {
  itemId: string;
  short?: string;
  extra?: string;
  isOrdered: boolean;
  dearer?: { agreed: string; charged: string };
}

/** What is still to come, in the order's packs where it makes whole ones. */
export function linesToReceive(order: Order, survivorOf: SurvivorOf): Line[] {
  return order.lines
    .filter((line) => outstandingOf(line).gt(0))
    .map((line) => {
      const { packSize, unitCost, supplierCode } = line;
      const [itemId, units] = [survivorOf(line.itemId), outstandingOf(line)];
      return units.mod(packSize ?? units).eq(0)
        ? { itemId, quantity: units.div(packSize ?? "1").toFixed(), packSize, unitCost, supplierCode }
        : { itemId, quantity: units.round(3).toFixed(), unitCost: dearestOf([line])?.round(4).toFixed() };
    });
}

/** What the order says that one unit costs. */
export function agreedCostOf(order: Order, itemId: string, survivorOf: SurvivorOf) {
  return dearestOf(order.lines.filter((line) => survivorOf(line.itemId) === itemId));
}

export function mismatchesOf(order: Order, delivered: Line[], survivorOf: SurvivorOf): Mismatch[] {
  const ordered = groupBy(order.lines, ({ itemId }) => survivorOf(itemId));
  const came = groupBy(
    delivered.filter((line) => unitsOf(line).gt(0)),
    ({ itemId }) => survivorOf(itemId),
  );
  return [...new Set([...ordered.keys(), ...came.keys()])]
    .map((itemId) => {
      const [wanted, lines] = [ordered.get(itemId) ?? [], came.get(itemId) ?? []];
      const over = sum(lines, unitsOf).minus(sum(wanted, outstandingOf));
      const [agreed, charged] = [dearestOf(wanted), dearestOf(lines)];
      const isDearer = agreed && charged?.minus(agreed).gte(ROUNDING);
      return {
        itemId,
        short: over.lt(0) ? over.neg().toFixed() : undefined,
        extra: over.gt(0) ? over.toFixed() : undefined,
        isOrdered: wanted.length > 0,
        dearer:
          isDearer && charged ? { agreed: agreed.round(4).toFixed(), charged: charged.round(4).toFixed() } : undefined,
      };
    })
    .filter(({ short, extra, dearer }) => short || extra || dearer);
}

function dearestOf(lines: Pick<Line, "unitCost" | "packSize">[]) {
  return lines
    .flatMap(({ unitCost, packSize = "1" }) => (unitCost ? [decimal(unitCost).div(packSize)] : []))
    .sort((first, second) => second.cmp(first))[0];
}
