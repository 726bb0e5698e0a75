import { ExactSearch } from "./ExactSearch";
import type { Group } from "./Group";
import { greedyPlan } from "./greedy";
import type { Plan } from "./Plan";
import { Polishing } from "./Polishing";
import { Steps } from "./Steps";

const SMALL_UNITS = 20;
const SMALL_KINDS = 10;
const STEPS_IF_SMALL = 20_000_000;
export const STEPS_IF_LARGE = 200_000;
const PLANS_KEPT = 1_000;

/** Finds each group's cheapest plan, and remembers it, so that a group that a scan did not touch is not searched again. */
export class Planner {
  /** The one that was used longest ago comes first. */
  private readonly plans = new Map<string, Plan>();

  constructor(private readonly stepsIfLarge = STEPS_IF_LARGE) {}

  planFor(group: Group): Plan {
    const { signature } = group;
    const plan = this.plans.get(signature) ?? this.search(group);
    this.plans.delete(signature);
    this.plans.set(signature, plan);
    if (this.plans.size > PLANS_KEPT) {
      const [oldest = ""] = this.plans.keys();
      this.plans.delete(oldest);
    }
    return plan;
  }

  private search(group: Group): Plan {
    const deals = group.deals();
    const supply = group.supply();
    const isSmall = supply.units.length <= SMALL_KINDS && supply.unitsLeft() <= SMALL_UNITS;
    const steps = new Steps(isSmall ? STEPS_IF_SMALL : this.stepsIfLarge);
    const plan = ExactSearch.beat(greedyPlan(group, deals), deals, supply, steps);
    if (!plan.proven) {
      Polishing.polish(plan, deals, supply, new Steps(this.stepsIfLarge));
    }
    return plan;
  }
}
