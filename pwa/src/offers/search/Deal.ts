import { at } from "../lists";
import type { Terms } from "../Terms";
import { type Steps, TO_KEEP } from "./Steps";
import type { Supply } from "./Supply";
import { countOf, type Pick, type Way } from "./Way";

/** Some slots filled. `rewarded` is what the units that the reward is on cost. */
interface Start {
  picks: Pick[];
  kinds: number[];
  rewarded: number;
}

const NOTHING_YET: Start = { picks: [], kinds: [], rewarded: 0 };

/** The same for the same units. */
export function keyOf(kinds: number[]): string {
  return String.fromCharCode(...kinds);
}

/** A deal within its group, where units are known by the number of their kind, dearest first. */
export class Deal {
  /** A slot for each unit of a use, those with the least choice first. */
  private readonly slotsToFill: number[];
  private readonly savingByWorth = new Map<number, number>();

  constructor(
    readonly number: number,
    readonly terms: Terms,
    private readonly kindsBySlot: number[][],
    private readonly prices: number[],
  ) {
    this.slotsToFill = terms.slots
      .map(({ count, isRewarded }, slot) => ({ slot, count, isRewarded, choice: at(kindsBySlot, slot).length }))
      .sort((first, second) => first.choice - second.choice || Number(second.isRewarded) - Number(first.isRewarded))
      .flatMap(({ slot, count }) => Array<number>(count).fill(slot));
  }

  /** Whether its limit could stop it before the units run out. */
  isLimitedIn(supply: Supply): boolean {
    return supply.usesOf(this.number) < Math.floor(supply.unitsLeft() / this.slotsToFill.length);
  }

  /** The use that has the dearest units in each slot, if it saves anything. */
  dearestWay(supply: Supply): Way | undefined {
    let start = NOTHING_YET;
    for (const slot of this.slotsToFill) {
      const dearest = at(this.kindsBySlot, slot).find((kind) => isFree(kind, start, supply));
      if (dearest === undefined) {
        return undefined;
      }
      start = this.extended(start, dearest, slot);
    }
    const way = this.wayOf(start);
    return way.saving > 0 && supply.usesOf(this.number) > 0 ? way : undefined;
  }

  /** Every set of units that it saves anything on, each in its best slots. There are none if the steps run out. */
  ways(supply: Supply, steps: Steps): Way[] {
    let starts = supply.usesOf(this.number) > 0 ? [NOTHING_YET] : [];
    for (const slot of this.slotsToFill) {
      const free = at(this.kindsBySlot, slot).filter((kind) => supply.unitsOf(kind) > 0);
      if (!steps.take((starts.length * free.length * TO_KEEP) / 2)) {
        return [];
      }
      starts = this.oneUnitLonger(starts, free, slot, supply);
    }
    return starts.map((start) => this.wayOf(start)).filter((way) => way.saving > 0);
  }

  private oneUnitLonger(starts: Start[], kinds: number[], slot: number, supply: Supply): Start[] {
    const byUnits = new Map<string, Start>();
    for (const start of starts) {
      for (const kind of kinds) {
        if (isFree(kind, start, supply)) {
          const key = keyOf(withKind(start.kinds, kind));
          if (start.rewarded + this.rewardedPrice(kind, slot) > (byUnits.get(key)?.rewarded ?? -1)) {
            byUnits.set(key, this.extended(start, kind, slot));
          }
        }
      }
    }
    return [...byUnits.values()];
  }

  private extended({ picks, kinds, rewarded }: Start, kind: number, slot: number): Start {
    return {
      picks: [...picks, { kind, slot }],
      kinds: withKind(kinds, kind),
      rewarded: rewarded + this.rewardedPrice(kind, slot),
    };
  }

  private rewardedPrice(kind: number, slot: number): number {
    return at(this.terms.slots, slot).isRewarded ? at(this.prices, kind) : 0;
  }

  private wayOf({ picks, kinds, rewarded }: Start): Way {
    const { terms } = this;
    const worth = terms.cheapest
      ? kinds.slice(-terms.cheapest).reduce((sum, kind) => sum + at(this.prices, kind), 0)
      : rewarded;
    let saving = this.savingByWorth.get(worth);
    if (saving === undefined) {
      saving = Number(terms.savingOn(BigInt(worth)) / terms.coins.coin);
      this.savingByWorth.set(worth, saving);
    }
    return { terms, deal: this.number, picks, kinds, saving };
  }
}

function isFree(kind: number, start: Start, supply: Supply): boolean {
  const units = supply.unitsOf(kind);
  return units > 0 && countOf(kind, start.kinds) < units;
}

/** Keeps them in order. */
function withKind(kinds: number[], kind: number): number[] {
  const longer = [...kinds, kind];
  for (let index = kinds.length; index > 0 && at(kinds, index - 1) > kind; index--) {
    longer[index] = at(kinds, index - 1);
    longer[index - 1] = kind;
  }
  return longer;
}
