import type { Offer, OfferTerms } from "../api/wire";
import { wordKey } from "../money/taxes";

const MINUTES_A_DAY = 24 * 60;
const WEEKDAYS = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];

/** An instant, and what a branch's wall clock shows at it. */
export interface Moment {
  time: number;
  /** From 1 for Monday. */
  weekday: number;
  minuteOfDay: number;
}

/** All but the lines that decides which offers a bill may have. */
export interface Occasion {
  moment: Moment;
  customerGroup?: string;
  coupons?: string[];
}

const wallClocks = new Map<string, Intl.DateTimeFormat>();

export function momentAt(time: Date, timeZone: string): Moment {
  const clock =
    wallClocks.get(timeZone) ??
    new Intl.DateTimeFormat("en-US", {
      timeZone,
      weekday: "short",
      hour: "numeric",
      minute: "numeric",
      hourCycle: "h23",
    });
  wallClocks.set(timeZone, clock);
  const parts = clock.formatToParts(time);
  const part = (type: string) => parts.find((each) => each.type === type)?.value ?? "";
  return {
    time: time.getTime(),
    weekday: WEEKDAYS.indexOf(part("weekday")) + 1,
    minuteOfDay: Number(part("hour")) * 60 + Number(part("minute")),
  };
}

export function isOpenTo({ terms, spent }: Offer, { moment, customerGroup, coupons }: Occasion): boolean {
  return !spent && isFor(terms, customerGroup) && isUnlockedBy(terms, coupons) && runsAt(terms, moment);
}

export function hasEnded({ archived, endsAt }: OfferTerms, time: number): boolean {
  return !!archived || (!!endsAt && time >= Date.parse(endsAt));
}

/** Hours that pass midnight belong to the day that they began on. */
export function runsAt(terms: OfferTerms, { time, weekday, minuteOfDay }: Moment): boolean {
  if (hasEnded(terms, time) || (terms.startsAt && time < Date.parse(terms.startsAt))) {
    return false;
  }
  const from = minutesOf(terms.dailyFrom);
  const sinceFrom = (minute: number) => (minute - from + MINUTES_A_DAY) % MINUTES_A_DAY;
  const length = sinceFrom(minutesOf(terms.dailyUntil)) || MINUTES_A_DAY;
  const began = minuteOfDay < from ? weekday - 1 || WEEKDAYS.length : weekday;
  return sinceFrom(minuteOfDay) < length && (!terms.weekdays || terms.weekdays.includes(began));
}

export function isFor({ customerGroup }: OfferTerms, group: string | undefined): boolean {
  return !customerGroup || isSameWord(customerGroup, group);
}

export function isUnlockedBy({ coupon }: OfferTerms, coupons: string[] = []): boolean {
  return !coupon || coupons.some((code) => isSameWord(coupon, code));
}

export function isSameWord(word: string, other: string | undefined): boolean {
  return other !== undefined && wordKey(word) === wordKey(other);
}

function minutesOf(timeOfDay: string | undefined): number {
  return timeOfDay ? Number(timeOfDay.slice(0, 2)) * 60 + Number(timeOfDay.slice(3)) : 0;
}
