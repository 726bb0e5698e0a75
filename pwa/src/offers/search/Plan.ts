import { isSameWay, type Way } from "./Way";

/** How many times each way is used. */
export class Plan {
  readonly uses: { way: Way; times: number }[] = [];
  /** Whether no plan saves more. */
  proven = false;

  static of(ways: Way[]): Plan {
    const plan = new Plan();
    for (const way of ways) {
      plan.add(way, 1);
    }
    return plan;
  }

  /** Negative times take away. */
  add(way: Way, times: number) {
    const used = this.uses.find((each) => isSameWay(each.way, way));
    if (!used) {
      this.uses.push({ way, times });
    } else if (used.times + times === 0) {
      this.uses.splice(this.uses.indexOf(used), 1);
    } else {
      used.times += times;
    }
  }

  get saving(): number {
    return this.uses.reduce((sum, { way, times }) => sum + way.saving * times, 0);
  }
}
