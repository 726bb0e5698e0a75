import type { Offer } from "../../api/wire";
import { sum } from "../../money/money";
import { hasEnded, isFor, runsAt } from "../../offers/conditions";
import type { Cart } from "../bill/cart";
import type { TillOffers } from "./TillOffers";

/** What a coupon does for a bill. `amount` is what it saves, or what more must be spent. */
export type CouponStanding = { name: string } & (
  | { kind: "saves" | "spendMore"; amount: string }
  | { kind: "forGroup"; group: string }
  | { kind: "beaten" | "needsGoods" | "notNow" | "used" | "ended" }
);

/** Of several offers with one code, the one that is nearest to saving something speaks for it. */
const NEAREST_FIRST = ["saves", "beaten", "spendMore", "needsGoods", "forGroup", "notNow", "used", "ended"];

/** For a cart that is priced. Nothing, if no offer has this code. */
export function couponStanding(offers: TillOffers, cart: Cart, code: string): CouponStanding | undefined {
  const standings = offers.unlockedBy(code).map((offer) => standingOf(offers, cart, offer));
  return standings.sort((first, second) => NEAREST_FIRST.indexOf(first.kind) - NEAREST_FIRST.indexOf(second.kind))[0];
}

function standingOf(offers: TillOffers, cart: Cart, offer: Offer): CouponStanding {
  const { terms } = offer;
  const { name } = terms;
  const { moment, customerGroup } = offers.occasionOf(cart);
  const saved = cart.lines.flatMap((line) => line.savings ?? []).filter((saving) => saving.offerId === offer.id);
  if (saved.length > 0) {
    return { name, kind: "saves", amount: sum(saved, (saving) => saving.amount).toFixed() };
  }
  if (offers.isSpent(offer)) {
    return { name, kind: "used" };
  }
  if (!runsAt(terms, moment)) {
    return { name, kind: hasEnded(terms, moment.time) ? "ended" : "notNow" };
  }
  if (!isFor(terms, customerGroup)) {
    return { name, kind: "forGroup", group: terms.customerGroup ?? "" };
  }
  const { branch } = offers;
  const short = terms.minimumSpend ? branch.termsOf(offer).minimumSpend - offers.cheapest(cart).basket.beforeDeals : 0n;
  if (short > 0n) {
    return { name, kind: "spendMore", amount: branch.coins.text(short) };
  }
  const goods = cart.lines.map((line) => offers.goodsOf(line));
  const alone = branch.cheapest(goods, (each) => each === offer);
  return { name, kind: alone.uses.length > 0 ? "beaten" : "needsGoods" };
}
