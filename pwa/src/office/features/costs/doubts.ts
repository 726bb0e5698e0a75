import type Big from "big.js";
import type { DataOf, Item } from "../../../api/wire";
import { decimal } from "../../../money/money";

type Costed = Pick<DataOf<"stock">, "averageCost" | "costKnown">;

const TIMES_APART = 3;

/** A cost that may be a slip of the finger, and the figure that it jars with. */
export interface Doubt {
  why: "abovePrice" | "unlikeBefore";
  cost: Big;
  other: string;
}

/** A copy pulled from version 1.0.0 does not say, and is pulled again wherever the cost is unknown. */
export const isCostKnown = (stock: Costed) => stock.costKnown !== false;

/** Free goods are typed on purpose, and raise no doubt. */
export function doubtAbout(cost: Big, { price }: Pick<Item, "price">, stock: Costed | undefined): Doubt | undefined {
  if (price && decimal(price).gt(0) && cost.gt(price)) {
    return { why: "abovePrice", cost, other: price };
  }
  const before = decimal(stock?.averageCost ?? "0");
  const isFar = cost.gte(before.times(TIMES_APART)) || cost.times(TIMES_APART).lte(before);
  return before.gt(0) && cost.gt(0) && isFar ? { why: "unlikeBefore", cost, other: before.toFixed() } : undefined;
}
