import type { Terms } from "../Terms";

/** One unit of a kind, in a slot. */
export interface Pick {
  kind: number;
  slot: number;
}

/** One way to fill a deal's slots once. */
export interface Way {
  terms: Terms;
  /** The deal's number in its group. */
  deal: number;
  picks: Pick[];
  /** Its units, whichever slots they are in, dearest first. */
  kinds: number[];
  /** In coins. It only chooses among ways: the basket works out the amounts. */
  saving: number;
}

export function isSameWay(first: Way, second: Way): boolean {
  return first.deal === second.deal && first.picks.every((pick, index) => pick.kind === second.picks[index]?.kind);
}

export function countOf(kind: number, kinds: number[]): number {
  return kinds.reduce((count, each) => count + Number(each === kind), 0);
}
