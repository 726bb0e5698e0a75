import { bestOf } from "../lists";
import type { Deal } from "./Deal";
import type { Group } from "./Group";
import { Plan } from "./Plan";
import type { Supply } from "./Supply";
import type { Way } from "./Way";

/** A good plan at once, for the search to beat. */
export function greedyPlan(group: Group, deals: Deal[]): Plan {
  const byUse = planBy(deals, group.supply(), (one, other) => one.saving > other.saving);
  const byUnit = planBy(
    deals,
    group.supply(),
    (one, other) => one.saving * other.picks.length > other.saving * one.picks.length,
  );
  return byUnit.saving > byUse.saving ? byUnit : byUse;
}

function planBy(deals: Deal[], supply: Supply, isBetter: (one: Way, other: Way) => boolean): Plan {
  const plan = new Plan();
  while (true) {
    const ways = deals.map((deal) => deal.dearestWay(supply)).filter((way) => way !== undefined);
    const best = bestOf(ways, isBetter);
    if (!best) {
      return plan;
    }
    const times = supply.timesFor(best);
    supply.take(best, times);
    plan.add(best, times);
  }
}
