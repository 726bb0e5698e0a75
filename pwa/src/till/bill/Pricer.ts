import type { TillOffers } from "../offers/TillOffers";
import { type Cart, customerOf, withoutSavings } from "./cart";

/** The server allows a minute more. */
const TIME_TO_PAY_MS = 14 * 60_000;

/** Gives a cart's lines their savings, and names their taxes. */
export interface Pricer {
  /** In a branch that has any. */
  readonly offers?: TillOffers;
  price(cart: Cart, now: Date): Cart;
  /** For a cart whose total stands still. It notes on it if the offers or its taxes have changed since. */
  standing(cart: Cart, now: Date): Cart;
}

export const NO_OFFERS: Pricer = {
  price: (cart) =>
    cart.lines.some((line) => line.savings) || cart.offers
      ? { ...cart, lines: cart.lines.map(withoutSavings), offers: undefined, saved: undefined }
      : cart,
  standing: (cart) => cart,
};

/** Whether the total that the customer was told outlasts this edit. */
export function totalStands(before: Cart, after: Cart, now: Date): boolean {
  return (
    !!after.toldAt &&
    now.getTime() - Date.parse(after.toldAt) < TIME_TO_PAY_MS &&
    after.lines === before.lines &&
    after.coupons === before.coupons &&
    customerOf(after) === customerOf(before)
  );
}
