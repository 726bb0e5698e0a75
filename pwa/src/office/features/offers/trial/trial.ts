import type Big from "big.js";
import type { Offer, OfferTerms, Saving } from "../../../../api/wire";
import { decimal } from "../../../../money/money";
import { afterOffers, savedOn } from "../../../../money/pricing";
import { isOpenTo, type Moment } from "../../../../offers/conditions";
import { Offers } from "../../../../offers/Offers";
import type { Basket } from "./example";
import type { PricedItem, Shelves } from "./Shelves";

export interface Outcome {
  lines: { item: PricedItem; unitPrice: Big; amount: Big; savings: Saving[] }[];
  saved: Big;
  total: Big;
}

/** What a basket comes to with no offer, with this one alone, and with the others that its customer could have too. */
export function tryOffer(tried: Offer, others: Offer[], moment: Moment, basket: Basket, shelves: Shelves) {
  const open = others.filter((offer) => offer.id !== tried.id && isOpenTo(offer, occasionOf(tried.terms, moment)));
  return {
    plain: outcomeOf([], basket, shelves),
    alone: outcomeOf([tried], basket, shelves),
    together: outcomeOf([tried, ...open], basket, shelves),
  };
}

function occasionOf({ customerGroup, coupon }: OfferTerms, moment: Moment) {
  return { moment, customerGroup, coupons: coupon ? [coupon] : [] };
}

function outcomeOf(offers: Offer[], basket: Basket, shelves: Shelves): Outcome {
  const picks = [...basket].flatMap(([id, quantity]) => {
    const item = shelves.item(id);
    return item && quantity && decimal(quantity).gt(0) ? { item, goods: shelves.goods(item, quantity) } : [];
  });
  const { savings } = new Offers(shelves.money, offers).cheapest(picks.map(({ goods }) => goods));
  const priced = picks.map(({ item, goods }, index) => ({
    item,
    line: { ...goods.line, savings: savings[index] ?? [] },
  }));
  return {
    lines: priced.map(({ item, line }) => {
      const amount = afterOffers(shelves.money, line);
      return { item, unitPrice: amount.div(line.quantity), amount, savings: line.savings };
    }),
    saved: savedOn({ savings: savings.flat() }),
    total: shelves.totalOf(priced.map(({ line }) => line)),
  };
}
