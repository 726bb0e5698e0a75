import { at } from "../lists";
import { type Deal, keyOf } from "./Deal";
import { Plan } from "./Plan";
import { type Steps, TO_KEEP } from "./Steps";
import type { Supply } from "./Supply";
import type { Way } from "./Way";
import { type Column, sumAt, Worths } from "./Worths";

/** Bounds the depth of the recursion. */
const MOST_UNITS = 500;

/** Savings are whole coins, and the bound's own error is far below this. */
const ALMOST_A_COIN = 0.99;

/** With no way, it leaves one unit out of every deal. */
interface Choice extends Column {
  way: Way | undefined;
  worth: number;
}

/**
 * Branch and bound. A *resource* is a kind of unit, or the uses of a limited deal. `Worths` gives each a worth, such
 * that no way saves more than the worth of what it needs. A plan therefore saves the worth of everything, less what its
 * ways waste and what it leaves unused, and only choices that waste little need be tried.
 */
export class ExactSearch {
  /** The place value of each resource in a number that says what has been taken. None, if that would not fit. */
  private readonly places?: Float64Array;
  private readonly byFirstKind: Choice[][];
  private readonly savedOnReaching = new Map<number, number>();
  private readonly path: Choice[] = [];
  private mostSaved: number;
  private best?: Choice[];

  private constructor(
    known: Plan,
    kinds: number,
    private readonly left: Int32Array,
    private readonly steps: Steps,
  ) {
    this.places = placesFor(left);
    this.byFirstKind = Array.from({ length: kinds }, (_, kind) => [choiceOf(undefined, [kind])]);
    this.mostSaved = known.saving;
  }

  /** A plan for this supply that saves at least as much as the known one. */
  static beat(known: Plan, deals: Deal[], supply: Supply, steps: Steps): Plan {
    if (supply.unitsLeft() > MOST_UNITS) {
      return known;
    }
    const limited = deals.filter((deal) => deal.isLimitedIn(supply));
    const resources = Int32Array.of(...supply.units, ...limited.map((deal) => supply.usesOf(deal.number)));
    const choices = choicesOf(deals, limited, supply, steps);
    const worths = Worths.of(resources, choices, steps);
    const better = worths && new ExactSearch(known, supply.units.length, resources, steps).run(choices, worths);
    const plan = better ? Plan.of(better.flatMap((choice) => choice.way ?? [])) : known;
    plan.proven = !steps.ranOut;
    return plan;
  }

  private run(choices: Choice[], worths: Float64Array): Choice[] | undefined {
    for (const choice of choices) {
      at(this.byFirstKind, at(choice.needs, 0)).push(choice);
    }
    for (const alike of this.byFirstKind) {
      for (const choice of alike) {
        choice.worth = sumAt(choice.needs, worths);
      }
      alike.sort((first, second) => wasteOf(first) - wasteOf(second));
    }
    const worthOfAll = this.left.reduce((sum, amount, resource) => sum + amount * (worths[resource] ?? 0), 0);
    this.explore(0, 0, worthOfAll, 0);
    return this.best;
  }

  /** Decides what becomes of the dearest unit that is left. */
  private explore(fromKind: number, saved: number, worthLeft: number, taken: number) {
    if (saved > this.mostSaved) {
      this.mostSaved = saved;
      this.best = [...this.path];
    }
    let kind = fromKind;
    while (kind < this.byFirstKind.length && this.left[kind] === 0) {
      kind++;
    }
    const choices = this.byFirstKind[kind];
    if (!choices || this.wasReached(taken, saved)) {
      return;
    }
    for (const choice of choices) {
      if (saved + worthLeft - wasteOf(choice) < this.mostSaved + ALMOST_A_COIN || !this.steps.take(1)) {
        return;
      }
      if (this.take(choice, 1)) {
        const place = this.places ? sumAt(choice.needs, this.places) : 0;
        this.path.push(choice);
        this.explore(kind, saved + choice.saving, worthLeft - choice.worth, taken + place);
        this.path.pop();
      }
      this.take(choice, -1);
    }
  }

  /** Takes what it needs whether or not that is there, and says which. */
  private take({ needs }: Choice, times: number): boolean {
    let fits = true;
    for (const need of needs) {
      const left = (this.left[need] ?? 0) - times;
      this.left[need] = left;
      fits &&= left >= 0;
    }
    return fits;
  }

  /** Whether the same units were left before, with no less saved. */
  private wasReached(taken: number, saved: number): boolean {
    if (!this.places) {
      return false;
    }
    if ((this.savedOnReaching.get(taken) ?? -1) >= saved) {
      return true;
    }
    this.savedOnReaching.set(taken, saved);
    return !this.steps.take(TO_KEEP);
  }
}

/** Of the ways that need the same units, only the best of the unlimited deals' counts, and limited ones that beat it. */
function choicesOf(deals: Deal[], limited: Deal[], supply: Supply, steps: Steps): Choice[] {
  const unlimited = new Map<string, Way>();
  const isBestYet = (way: Way) => way.saving > (unlimited.get(keyOf(way.kinds))?.saving ?? 0);
  for (const deal of deals.filter((each) => !limited.includes(each))) {
    for (const way of deal.ways(supply, steps).filter(isBestYet)) {
      unlimited.set(keyOf(way.kinds), way);
    }
  }
  const choices = Array.from(unlimited.values(), (way) => choiceOf(way, way.kinds));
  limited.forEach((deal, index) => {
    for (const way of deal.ways(supply, steps).filter(isBestYet)) {
      choices.push(choiceOf(way, [...way.kinds, supply.units.length + index]));
    }
  });
  return choices;
}

function choiceOf(way: Way | undefined, needs: number[]): Choice {
  return { way, needs, saving: way?.saving ?? 0, worth: 0 };
}

function wasteOf(choice: Choice): number {
  return choice.worth - choice.saving;
}

function placesFor(resources: Int32Array): Float64Array | undefined {
  const places = new Float64Array(resources.length);
  let next = 1;
  resources.forEach((amount, resource) => {
    places[resource] = next;
    next *= amount + 1;
  });
  return next > 2 ** 53 ? undefined : places;
}
