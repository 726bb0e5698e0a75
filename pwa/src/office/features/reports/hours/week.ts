import { addDays } from "../../../../language/businessDay";
import { decimal } from "../../../../money/money";
import { weekdayOf } from "../../../kit/filters/periods";

/** As the report names them when it is asked in English. */
const WEEKDAYS = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];
const DAY_MS = 86_400_000;
const SHADES = 5;

export const HOURS = Array.from({ length: 24 }, (_, hour) => hour);

export interface Slot {
  /** Monday is 0. */
  weekday: number;
  hour: number;
  /** The takings of this hour on an average such day. */
  average: string;
  /** From 0 for nothing, up to 5 for the busiest. */
  shade: number;
}

type Row = { cells: Partial<Record<string, string>> };

/** Seven days of 24 hours. Averages, because thirty days hold five of some weekdays and four of the others. */
export function weekOf(rows: Row[], from: string, to: string): Slot[][] {
  const takings = new Map(rows.map(({ cells }) => [`${cells.weekday} ${Number(cells.hour?.slice(0, 2))}`, cells.net]));
  const averages = WEEKDAYS.map((name, weekday) => {
    const days = Math.max(1, countOf(weekday, from, to));
    return HOURS.map((hour) => decimal(takings.get(`${name} ${hour}`) ?? "0").div(days));
  });
  const most = Math.max(...averages.flat().map(Number));
  return averages.map((day, weekday) =>
    day.map((average, hour) => ({
      weekday,
      hour,
      average: average.toFixed(),
      shade: average.gt(0) ? Math.ceil((SHADES * Number(average)) / most) : 0,
    })),
  );
}

export function busiestOf(week: Slot[][]): Slot | undefined {
  const traded = week.flat().filter(({ shade }) => shade > 0);
  return traded.toSorted((one, other) => decimal(other.average).cmp(one.average))[0];
}

function countOf(weekday: number, from: string, to: string): number {
  const first = addDays(from, (weekday - weekdayOf(from) + 7) % 7);
  return Math.floor((Date.parse(to) - Date.parse(first)) / (7 * DAY_MS)) + 1;
}
