import { addDays } from "../../../language/businessDay";
import type { Filters } from "./useFilters";

const DAY_MS = 86_400_000;

export interface Days {
  from?: string;
  to?: string;
}

export const PERIODS = [
  "today",
  "yesterday",
  "thisWeek",
  "week",
  "thirtyDays",
  "month",
  "lastMonth",
  "year",
  "always",
] as const;
export type Period = (typeof PERIODS)[number];

/** Monday is 0. */
export function weekdayOf(day: string): number {
  return (new Date(day).getUTCDay() + 6) % 7;
}

export function daysOf(period: Period, today: string): Days {
  const firstOfMonth = (day: string) => `${day.slice(0, 8)}01`;
  const yesterday = addDays(today, -1);
  const endOfLastMonth = addDays(firstOfMonth(today), -1);
  return {
    today: { from: today, to: today },
    yesterday: { from: yesterday, to: yesterday },
    thisWeek: { from: addDays(today, -weekdayOf(today)), to: today },
    week: { from: addDays(today, -6), to: today },
    thirtyDays: { from: addDays(today, -29), to: today },
    month: { from: firstOfMonth(today), to: today },
    lastMonth: { from: firstOfMonth(endOfLastMonth), to: endOfLastMonth },
    year: { from: `${today.slice(0, 4)}-01-01`, to: today },
    always: {},
  }[period];
}

/** Whether it has both ends, and no more than this many days. */
export function lastsAtMost(count: number, { from = "", to = "" }: Days): boolean {
  return Date.parse(to) - Date.parse(from) < count * DAY_MS;
}

/** An address gives either dates or a named period. A period moves with the calendar, so a bookmark stays fresh. */
export function chosenDays({ from, to, period }: Filters, usual: Period, today: string): Days & { period?: Period } {
  if (from || to) {
    return { from, to };
  }
  const named = PERIODS.find((each) => each === period) ?? usual;
  return { ...daysOf(named, today), period: named };
}

/** "This month" and "this year" up to their last day, rather than up to today. */
export function toItsEnd({ period, from, to }: Days & { period?: Period }): Days {
  if (from && period === "month") {
    return { from, to: addDays(`${addDays(from, 31).slice(0, 8)}01`, -1) };
  }
  return { from, to: from && period === "year" ? `${from.slice(0, 4)}-12-31` : to };
}
