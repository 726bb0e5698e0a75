import { cardCodeIn, cardIdOf, keyOf } from "../../cards/cardKey";
import { language } from "../../language/language";
import { POINTS } from "../../money/payments";
import { parseGs1 } from "../../scanning/gs1";
import type { Counter } from "../context";
import { memberWith } from "../customers/customers";
import { CardDialog } from "./CardDialog";
import { lastKnown, lookUp } from "./lookUp";
import { cardStrings } from "./strings";

/** Unknown goods are scanned all day, and asking the server about each would use up this till's guesses. */
const PRODUCT_CODE = /^\d{12,14}$/;
/** Shorter codes are far more often a supplier's than a card's. */
const SURELY_A_CARD = 16;

/** Resolves to whether a code that is no item's was a member's card or a gift card, and has been seen to. */
export async function scanCard(counter: Counter, scanned: string, isPaying: boolean): Promise<boolean> {
  const { engine, cart, money, show, notify } = counter;
  const member = await memberWith(engine.db, scanned);
  if (member) {
    cart.change(money, (before) =>
      before.customerId === member.id
        ? before
        : { ...before, customerId: member.id, payments: before.payments.filter(({ way }) => way !== POINTS) },
    );
    return true;
  }
  const code = cardCodeIn(scanned);
  if (!code || !/\d/.test(code)) {
    return false;
  }
  const key = await keyOf(code);
  const isGoods = PRODUCT_CODE.test(code) || !!parseGs1(scanned, engine.clock.now().getUTCFullYear())?.gtin;
  if (isGoods && !(await lastKnown(counter, await cardIdOf(key)))) {
    return false;
  }
  const found = await lookUp(counter, key);
  if (typeof found === "object") {
    show(<CardDialog key={key} scanned={{ card: { key }, holding: found }} isPaying={isPaying} />);
  } else if (found === "unknown" || code.length < SURELY_A_CARD) {
    return false;
  } else {
    notify(cardStrings.in(language.get())(found), "problem");
  }
  return true;
}
