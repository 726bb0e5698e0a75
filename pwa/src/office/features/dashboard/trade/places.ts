import type { Schemas } from "../../../../api/wire";
import { addDays } from "../../../../language/businessDay";
import { decimal } from "../../../../money/money";

type Trade = Schemas["Trade"];
type Points = Schemas["TradePoint"][];

const DAY_MS = 86_400_000;
const DAYS_IN = { hour: 0, day: 1, week: 7 };

/** The hours from the first with any trade to the last, or the days or weeks up to `lastDay`. A quiet one is not left out. */
export function placesOf(
  { step, from, branches }: Pick<Trade, "step" | "from" | "branches">,
  lastDay: string,
): number[] {
  const range = (first: number, last: number) => Array.from({ length: last - first + 1 }, (_, index) => first + index);
  if (step !== "hour") {
    return range(0, Math.floor((Date.parse(lastDay) - Date.parse(from)) / DAY_MS / DAYS_IN[step]));
  }
  const hours = branches.flatMap(({ points, pointsBefore }) => [...points, ...pointsBefore]).map(({ place }) => place);
  return hours.length > 0 ? range(Math.min(...hours), Math.max(...hours)) : [];
}

export function daysAt({ step, from }: Pick<Trade, "step" | "from">, place: number, lastDay: string) {
  const first = addDays(from, place * DAYS_IN[step]);
  const last = step === "week" ? addDays(first, 6) : first;
  return { from: first, to: last < lastDay ? last : lastDay };
}

/** What these branches took together at each place. */
export function netAt(places: number[], ofBranches: Points[]): string[] {
  const sums = new Map<number, string>();
  for (const { place, net } of ofBranches.flat()) {
    sums.set(
      place,
      decimal(sums.get(place) ?? "0")
        .plus(net)
        .toFixed(),
    );
  }
  return places.map((place) => sums.get(place) ?? "0");
}
