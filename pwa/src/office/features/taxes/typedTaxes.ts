import { randomId } from "@mantine/hooks";
import type { Tax } from "../../../api/wire";
import { businessDay } from "../../../language/businessDay";

export const KINDS = ["percent", "compound", "duty", "deposit"] as const;

/** A tax as it is typed. Its `figure` is a percentage or an amount, as its kind says. */
export interface TypedTax {
  key: string;
  name: string;
  kind: (typeof KINDS)[number];
  figure: string | undefined;
}

export function typedTax({ name = "", percent, perUnit, compound, onTop }: Partial<Tax> = {}): TypedTax {
  const kind = perUnit ? (onTop ? "deposit" : "duty") : compound ? "compound" : "percent";
  return { key: randomId(), name, kind, figure: percent ?? perUnit };
}

export function isPercentage({ kind }: TypedTax): boolean {
  return kind === "percent" || kind === "compound";
}

export function taxOf(typed: TypedTax): Tax {
  const { name, kind, figure = "0" } = typed;
  return isPercentage(typed)
    ? { name, percent: figure, compound: kind === "compound" || undefined }
    : { name, perUnit: figure, onTop: kind === "deposit" || undefined };
}

const QUARTER_HOUR_MS = 900_000;
const FURTHEST_AHEAD_MS = 14 * 3_600_000;

/** The first moment of a day in a zone, even where the clocks skip midnight. Every zone is whole quarter hours from UTC. */
export function startOfDay(day: string, timeZone: string): string {
  let time = Date.parse(day) - FURTHEST_AHEAD_MS;
  while (businessDay(new Date(time), timeZone) < day) {
    time += QUARTER_HOUR_MS;
  }
  return new Date(time).toISOString();
}
