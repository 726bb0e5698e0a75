import type { Offer, OfferTerms } from "../../api/wire";
import type { Goods } from "../Goods";
import { at } from "../lists";

const inCents = (amount: string) => Math.round(Number(amount) * 100);

/** The most that deals can save, in cents, by trying every use in every order. It shares no code with the search. */
export function bestSaving(goods: Goods[], offers: Offer[]): number {
  const known = new Map<string, number>();

  function best(units: number[], uses: number[]): number {
    const state = `${units} ${uses}`;
    const savings = () =>
      offers.map(({ terms }, deal) => {
        const left = at(uses, deal);
        return left > 0 ? fill(terms, [], units, uses.with(deal, left - 1)) : 0;
      });
    const most = known.get(state) ?? Math.max(0, ...savings());
    known.set(state, most);
    return most;
  }

  function fill(terms: OfferTerms, prices: number[], units: number[], uses: number[]): number {
    const place = placesOf(terms)[prices.length];
    if (!place) {
      return savingOf(terms, prices) + best(units, uses);
    }
    const savings = goods.map(({ line }, item) =>
      at(units, item) > 0 && place.itemIds?.includes(line.itemId)
        ? fill(terms, [...prices, inCents(line.unitPrice)], units.with(item, at(units, item) - 1), uses)
        : 0,
    );
    return Math.max(...savings);
  }

  return best(
    goods.map(({ line }) => Number(line.quantity)),
    offers.map(({ terms }) => terms.maxUses ?? Number.POSITIVE_INFINITY),
  );
}

function placesOf({ slots = [] }: OfferTerms) {
  return slots.flatMap((slot) => Array.from({ length: slot.count }, () => slot));
}

function savingOf(terms: OfferTerms, prices: number[]): number {
  const { price, amount = "0", percent, cheapest } = terms.reward ?? {};
  const places = placesOf(terms);
  const rewarded = prices.filter((_, unit) => at(places, unit).rewarded || !places.some((place) => place.rewarded));
  const worth = cheapest ? Math.min(...prices) : rewarded.reduce((sum, each) => sum + each, 0);
  if (percent) {
    return Math.floor((worth * Number(percent) + 50) / 100);
  }
  return price ? Math.max(0, worth - inCents(price)) : Math.min(worth, inCents(amount));
}
