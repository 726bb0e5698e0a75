/** What it costs to keep something in memory, against 1 for a look at it. */
export const TO_KEEP = 20;

/** Bounds a search by the work that it counts, so that a slow till and a fast one charge the same. */
export class Steps {
  constructor(private left: number) {}

  /** Whether there were still that many. */
  take(count: number): boolean {
    this.left -= count;
    return this.left >= 0;
  }

  get ranOut(): boolean {
    return this.left < 0;
  }
}
