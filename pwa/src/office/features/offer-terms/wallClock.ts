import { addDays, businessDay } from "../../../language/businessDay";
import { knownZone } from "../../../language/knownZone";
import { momentAt } from "../../../offers/conditions";

const MINUTE_MS = 60_000;
const DAY_MS = 24 * 60 * MINUTE_MS;

/** A date and a time on a branch's wall. With no `time`, it is a whole day: a first one, or a last. */
export interface WallTime {
  day: string;
  time?: string;
}

export type Edge = "start" | "end";

export function onTheWall(instant: string, edge: Edge, timeZone: string): WallTime {
  const shown = new Date(shownAt(Date.parse(instant), timeZone)).toISOString();
  const [day, time] = [shown.slice(0, 10), shown.slice(11, 16)];
  return time === "00:00" ? { day: addDays(day, edge === "end" ? -1 : 0) } : { day, time };
}

/** A time that the clocks skip is an hour later, and one that they repeat is the first of the two. */
export function instantOf({ day, time }: WallTime, edge: Edge, timeZone: string): string {
  const wanted = time ? Date.parse(`${day}T${time}Z`) : Date.parse(day) + (edge === "end" ? DAY_MS : 0);
  const byOffsetAt = (near: number) => wanted - (shownAt(near, timeZone) - near);
  const [earlier, later] = [byOffsetAt(wanted - DAY_MS), byOffsetAt(wanted + DAY_MS)];
  const fits = [earlier, later].find((instant) => shownAt(instant, timeZone) === wanted);
  return new Date(fits ?? earlier).toISOString();
}

/** What the wall shows, to the minute, read as if it were UTC. */
function shownAt(instant: number, timeZone: string): number {
  const date = new Date(instant);
  return Date.parse(businessDay(date, timeZone)) + momentAt(date, knownZone(timeZone)).minuteOfDay * MINUTE_MS;
}
