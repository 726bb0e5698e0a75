const FIRST_MS = 1_000;
const LONGEST_MS = 20_000;
const LONGEST_RETRY_AFTER_MS = 300_000;

/** Doubles with each failure. The random half keeps a shop's tills from all returning in the same instant. */
export function backoffMs(failures: number, random: number, retryAfterMs = 0): number {
  const ceiling = Math.min(FIRST_MS * 2 ** (failures - 1), LONGEST_MS);
  return Math.min(retryAfterMs, LONGEST_RETRY_AFTER_MS) + (ceiling * (1 + random)) / 2;
}
