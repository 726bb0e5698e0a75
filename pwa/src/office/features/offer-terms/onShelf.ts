import type Big from "big.js";
import type { Item, Offer, OfferTerms } from "../../../api/wire";
import type { Formats } from "../../../language/format";
import type { Language } from "../../../language/language";
import { decimal, HUNDRED, type Money, max, min, ZERO } from "../../../money/money";
import { namesItem, standingOf } from "./standing";
import { termStrings } from "./strings";
import type { Wording } from "./Wording";

/** What an item's shelf label says of its offers. */
export interface OnShelf {
  offers: Offer[];
  /** What anyone pays for one at any hour, if that is below its own price. */
  price?: string;
  /** Each offer's words, and when it holds. */
  lines: { words: string; when: string }[];
}

interface Shop {
  money: Money;
  wording: Wording;
  formats: Formats;
  language: Language;
}

/** Those that anyone can have: a coupon or a group's price is not put on the shelf. The server agrees in `ShelfOffers`. */
export function offersOnShelves(all: Offer[], time: number): Offer[] {
  return all.filter(
    (offer) => standingOf(offer, time) === "running" && !offer.terms.coupon && !offer.terms.customerGroup,
  );
}

export function onShelf(item: Item, isWeighed: boolean, shown: Offer[], shop: Shop): OnShelf {
  const offers = shown.filter(({ terms }) => namesItem(terms, item));
  const usable = offers.map(({ terms }) => terms).filter((terms) => !isWeighed || takesWeighedGoods(terms));
  const lowest = item.price && lowestForOne(item.id, decimal(item.price), usable.filter(holdsAtAnyHour), shop.money);
  const price = lowest && item.price && lowest.lt(item.price) ? lowest.toFixed() : undefined;
  const lines = usable.flatMap((terms) => {
    const when = [shop.wording.hours(terms), terms.endsAt && shop.wording.until(terms.endsAt)];
    const words = wordsFor(item, terms, shop);
    return words ? { words, when: when.filter(Boolean).join(", ") } : [];
  });
  return { offers, price, lines };
}

function takesWeighedGoods(terms: OfferTerms): boolean {
  return !!terms.prices || (isForOne(terms) && terms.reward?.percent !== undefined);
}

function isForOne({ slots = [] }: OfferTerms): boolean {
  return slots.length === 1 && slots[0]?.count === 1;
}

function holdsAtAnyHour({ weekdays = [], dailyFrom }: OfferTerms): boolean {
  return !dailyFrom && weekdays.length % 7 === 0;
}

/** A price list comes first, and then the best deal on a single unit. */
function lowestForOne(itemId: string, shelf: Big, offers: OfferTerms[], money: Money): Big {
  const listed = offers
    .flatMap(({ prices = [] }) => prices)
    .filter((each) => each.itemId === itemId && !each.fromQuantity)
    .reduce((lowest, { price }) => min(lowest, decimal(price)), shelf);
  return offers
    .filter((terms) => isForOne(terms) && !terms.maxUses)
    .map(({ reward: { price, amount, percent = "0" } = {} }) =>
      price ? decimal(price) : max(ZERO, listed.minus(amount ?? money.proportion(listed, percent, HUNDRED))),
    )
    .reduce(min, listed);
}

function wordsFor(item: Item, terms: OfferTerms, { wording, formats, language }: Shop): string {
  const t = termStrings.in(language);
  const atOnePrice = (price: string) => (holdsAtAnyHour(terms) ? t("specialPrice") : formats.price(price));
  if (terms.prices) {
    return terms.prices
      .filter(({ itemId, price }) => itemId === item.id && !!item.price && decimal(price).lt(item.price))
      .map(({ price, fromQuantity }) =>
        fromQuantity
          ? t("eachFrom", { price: formats.price(price), quantity: formats.quantity(fromQuantity) })
          : atOnePrice(price),
      )
      .join(", ");
  }
  const { name, slots = [], reward: { price, cheapest } = {}, maxUses } = terms;
  if (price && isForOne(terms)) {
    return maxUses ? formats.price(price) : atOnePrice(price);
  }
  const isForAll = !cheapest && slots.every(({ rewarded }) => !rewarded);
  return (
    wording.slogan(terms) ?? (price && isForAll ? t("together", { slots: name, price: formats.money(price) }) : name)
  );
}
