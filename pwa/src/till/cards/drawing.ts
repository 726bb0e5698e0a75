import type Big from "big.js";
import type { Payment } from "../../api/wire";
import { businessDay } from "../../language/businessDay";
import { type Decimal, max, min, sum, ZERO } from "../../money/money";
import { leftToPay } from "../../money/payments";
import { amountDue, type Cart, leftForStoredValue } from "../bill/cart";
import type { Books } from "../books";
import type { Holding } from "./lookUp";

/** The most of this bill that a card or points may still pay. */
export function payableOf(books: Books, cart: Cart): Big {
  return max(min(leftToPay(amountDue(books, cart), cart.payments), leftForStoredValue(books, cart)), ZERO);
}

export function isExpired({ engine, branch }: Books, { expiresOn }: Holding): boolean {
  return !!expiresOn && expiresOn < businessDay(engine.clock.now(), branch.timeZone);
}

/** Why taking this much needs a manager, if it does. `onBill` is what the same card or points already pay of the bill. */
export function concernOf(books: Books, holding: Holding, onBill: Payment[], amount: Decimal) {
  if (isExpired(books, holding)) {
    return "expired";
  }
  const limit = books.branch.policy.offlineCardLimit;
  const inAll = holding.takenOffline?.plus(sum(onBill, (paid) => paid.amount)).plus(amount);
  return limit !== undefined && inAll?.gt(limit) ? "overOfflineLimit" : undefined;
}
