import { countOf, type Way } from "./Way";

/** What is still free: the units of each kind, and the uses of each deal. */
export class Supply {
  constructor(
    readonly units: Int32Array,
    readonly uses: Int32Array,
  ) {}

  unitsOf(kind: number): number {
    return this.units[kind] ?? 0;
  }

  usesOf(deal: number): number {
    return this.uses[deal] ?? 0;
  }

  unitsLeft(): number {
    return this.units.reduce((sum, units) => sum + units, 0);
  }

  /** How often this way could be used. */
  timesFor({ deal, kinds }: Way): number {
    return Math.min(this.usesOf(deal), ...kinds.map((kind) => Math.floor(this.unitsOf(kind) / countOf(kind, kinds))));
  }

  /** Negative times give back. */
  take(way: Way, times: number) {
    for (const kind of way.kinds) {
      this.units[kind] = this.unitsOf(kind) - times;
    }
    this.uses[way.deal] = this.usesOf(way.deal) - times;
  }
}
