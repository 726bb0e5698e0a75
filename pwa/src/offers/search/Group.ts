import type { OfferUse } from "../../api/wire";
import type { Basket, Row } from "../Basket";
import { compare } from "../Coins";
import { at } from "../lists";
import type { Slot, Terms } from "../Terms";
import { Deal } from "./Deal";
import type { Plan } from "./Plan";
import { Supply } from "./Supply";
import type { Way } from "./Way";

/** Units that no deal can tell apart: they have one price, and fit the same slots. `likeness` says both. */
export interface Kind {
  likeness: string;
  price: bigint;
  slots: Slot[];
  rows: Row[];
  units: number;
}

/** Deals that overlap, and the units that they compete for. No other deal of the bill can take any of those. */
export class Group {
  /** Dearest first. */
  private readonly kinds: Kind[];

  constructor(
    private readonly offers: Terms[],
    kinds: Kind[],
  ) {
    this.kinds = kinds.sort((first, second) => compare(second.price, first.price));
  }

  /** All that its cheapest plan depends on. */
  get signature(): string {
    return this.kinds.map((kind) => `${kind.units} × ${kind.likeness}`).join();
  }

  deals(): Deal[] {
    const prices = this.kinds.map((kind) => Number(kind.price));
    const fitting = new Map(this.offers.map((terms) => [terms, terms.slots.map((): number[] => [])]));
    this.kinds.forEach(({ slots }, kind) => {
      for (const { terms, index } of slots) {
        fitting.get(terms)?.[index]?.push(kind);
      }
    });
    return Array.from(fitting, ([terms, kindsBySlot], number) => new Deal(number, terms, kindsBySlot, prices));
  }

  /** All of its units, and all the uses that its deals allow. */
  supply(): Supply {
    return new Supply(
      Int32Array.from(this.kinds, (kind) => kind.units),
      Int32Array.from(this.offers, (terms) => terms.maxUses),
    );
  }

  /** Turns a plan's kinds back into lines. */
  handOut(plan: Plan, basket: Basket) {
    for (const { way, times } of plan.uses) {
      for (let left = times; left > 0; ) {
        const use = this.nextUse(way, left);
        basket.take(way.terms, use);
        left -= use.times;
      }
    }
  }

  /** Takes the first free units for one use, and repeats it for as long as those same lines last. */
  private nextUse(way: Way, mostTimes: number): OfferUse {
    const units: OfferUse["units"] = [];
    const taken = new Map<Row, number>();
    for (const { kind, slot } of way.picks.toSorted((first, second) => first.kind - second.kind)) {
      const { rows } = at(this.kinds, kind);
      const firstFree = rows.findIndex((each) => each.freeUnits > (taken.get(each) ?? 0));
      const row = at(rows, firstFree);
      taken.set(row, (taken.get(row) ?? 0) + 1);
      const same = units.find((used) => used.line === row.number && used.slot === slot + 1);
      if (same) {
        same.count++;
      } else {
        units.push({ line: row.number, slot: slot + 1, count: 1 });
      }
    }
    const times = Math.min(mostTimes, ...Array.from(taken, ([row, count]) => Math.floor(row.freeUnits / count)));
    return way.terms.use(units, times);
  }
}
