import type Big from "big.js";
import { max, sum, ZERO } from "../../../money/money";
import { FATES } from "./transfer";

type Fate = (typeof FATES)[number];

/** What became of one line's goods, as typed so far. */
export type Tally = Partial<Record<Fate, string>>;

export const totalOf = (tally: Tally = {}) => sum(FATES, (fate) => tally[fate] ?? "0");

/** Once everything on the way is accounted for, what turns out damaged or missing comes off what was accepted. */
export function withFate(before: Tally, fate: Fate, quantity: string | undefined, onTheWay: Big): Tally {
  const after = { ...before, [fate]: quantity };
  if (fate === "accepted" || totalOf(before).lt(onTheWay)) {
    return after;
  }
  const lost = totalOf({ ...after, accepted: "0" });
  return { ...after, accepted: max(ZERO, onTheWay.minus(lost)).toFixed() };
}
