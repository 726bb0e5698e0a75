import type { Days } from "./periods";

/** A list reads a missing date as no limit, and a report as today. These are the first and last that the server takes. */
export function withBothEnds({ from = "1969-01-01", to = "2200-12-31" }: Days): Days {
  return { from, to };
}
