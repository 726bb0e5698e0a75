/** Counts by name. */
export class Tally extends Map<string, number> {
  add(name: string, amount = 1) {
    this.set(name, this.of(name) + amount);
  }

  of(name: string): number {
    return this.get(name) ?? 0;
  }

  get total(): number {
    return [...this.values()].reduce((total, count) => total + count, 0);
  }

  override toString(): string {
    const largestFirst = [...this].sort(([, first], [, second]) => second - first);
    return largestFirst.map(([name, count]) => `${name} ${count.toLocaleString("en")}`).join(", ");
  }
}
