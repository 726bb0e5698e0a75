import { at } from "../lists";
import type { Deal } from "./Deal";
import { ExactSearch } from "./ExactSearch";
import { Plan } from "./Plan";
import { type Steps, TO_KEEP } from "./Steps";
import { Supply } from "./Supply";
import type { Way } from "./Way";

const FREED_UNITS = 6;
const SPARE_UNITS = 3;

/** For a group that is too large to search whole: frees a few uses at a time, and searches their units with some that no use has. */
export class Polishing {
  private constructor(
    private readonly plan: Plan,
    private readonly deals: Deal[],
    private readonly unused: Supply,
    private readonly steps: Steps,
  ) {
    for (const { way, times } of plan.uses) {
      unused.take(way, times);
    }
  }

  /** Improves the plan in place. */
  static polish(plan: Plan, deals: Deal[], supply: Supply, steps: Steps) {
    const polishing = new Polishing(plan, deals, supply, steps);
    let fruitless = 0;
    for (let round = 0; fruitless < plan.uses.length ** 2 && steps.take(TO_KEEP); round++) {
      fruitless = polishing.improve(round) ? 0 : fruitless + 1;
    }
  }

  /** Each round starts at the next use, and once it has been through them all, takes uses that lie further apart. */
  private improve(round: number): boolean {
    const { uses } = this.plan;
    const stride = 1 + Math.floor(round / uses.length);
    const freed: Way[] = [];
    const supply = new Supply(new Int32Array(this.unused.units.length), this.unused.uses.slice());
    for (let turn = 0; turn < FREED_UNITS && supply.unitsLeft() < FREED_UNITS; turn++) {
      const { way, times } = at(uses, (round + turn * stride) % uses.length);
      if (freed.filter((each) => each === way).length < times) {
        freed.push(way);
        supply.take(way, -1);
      }
    }
    this.addSpareUnits(supply, round);

    const before = Plan.of(freed);
    const after = ExactSearch.beat(before, this.deals, supply, this.steps);
    if (after.saving <= before.saving) {
      return false;
    }
    this.use(before, -1);
    this.use(after, 1);
    return true;
  }

  private addSpareUnits(supply: Supply, round: number) {
    const kinds = this.unused.units.length;
    let wanted = SPARE_UNITS;
    for (let offset = 0; offset < kinds && wanted > 0; offset++) {
      const kind = (round * SPARE_UNITS + offset) % kinds;
      const taken = Math.min(wanted, this.unused.unitsOf(kind));
      supply.units[kind] = supply.unitsOf(kind) + taken;
      wanted -= taken;
    }
  }

  private use(part: Plan, sign: 1 | -1) {
    for (const { way, times } of part.uses) {
      this.unused.take(way, sign * times);
      this.plan.add(way, sign * times);
    }
  }
}
