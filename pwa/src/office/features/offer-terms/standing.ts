import type { Item, Offer, OfferTerms } from "../../../api/wire";
import { hasEnded } from "../../../offers/conditions";

export type Standing = "running" | "coming" | "ended";

/** By its dates. One that is running may be outside its hours. */
export function standingOf({ terms, spent }: Offer, time: number): Standing {
  if (spent || hasEnded(terms, time)) {
    return "ended";
  }
  return terms.startsAt && Date.parse(terms.startsAt) > time ? "coming" : "running";
}

export function namesItem({ prices = [], slots = [] }: OfferTerms, { id, categoryId = "" }: Item): boolean {
  return (
    prices.some(({ itemId }) => itemId === id) ||
    slots.some(({ itemIds, categoryIds }) => itemIds?.includes(id) || categoryIds?.includes(categoryId))
  );
}
