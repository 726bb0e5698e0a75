import type Big from "big.js";
import { limits } from "../../api/limits";
import type { Payment, PaymentMethod } from "../../api/wire";
import { type Decimal, decimal } from "../../money/money";
import { leftToPay, type Way } from "../../money/payments";
import type { Books } from "../books";

type Purse = Pick<Books, "money" | "branch">;

export type Refusal = "zero" | "tooMuch" | "notInCoins" | "tooMany";
export type Tender = { payment: Payment; settles: boolean } | { refused: Refusal };

/** Cash alone is rounded to the smallest coin. */
export function dueBy({ money, branch }: Purse, method: PaymentMethod, left: Big): Big {
  return method === "cash" ? left.plus(money.cashRounding(left, branch.cashStep)) : left;
}

/** What comes of offering an amount; with none, exactly what is due. Less than that is one part of a split payment. */
export function tender(purse: Purse, total: Decimal, taken: Payment[], way: Way, offer?: string): Tender {
  const { money, branch } = purse;
  const { method } = way;
  const left = leftToPay(total, taken);
  const rounded = dueBy(purse, method, left);
  const offered = decimal(offer ?? rounded);
  // A customer who has the small coins needs no rounding, in either direction.
  const due = offered.eq(left) || (offered.gt(left) && offered.lt(rounded)) ? left : rounded;
  if (offered.gte(due)) {
    const tendered = offered.gt(due) ? money.text(offered) : undefined;
    const payment = { ...way, amount: money.text(due), tendered };
    return tendered && method !== "cash" ? { refused: "tooMuch" } : { payment, settles: true };
  }
  if (offered.eq(0)) {
    return { refused: "zero" };
  }
  if (method === "cash" && !money.cashRounding(offered, branch.cashStep).eq(0)) {
    return { refused: "notInCoins" };
  }
  const isLastPlace = taken.length >= limits.partPayments;
  return isLastPlace ? { refused: "tooMany" } : { payment: { ...way, amount: money.text(offered) }, settles: false };
}

/** The three round sums above what is due that a customer is most likely to hand over, in any currency. */
export function quickTenders(due: Big, currencyDigits: number): Big[] {
  const magnitude = Math.max(due.e - 1, currencyDigits === 0 ? 1 : 0);
  const notes = [1, 5, 10, 20, 50, 100, 500, 1000].map((note) => decimal(`${note}e${magnitude}`));
  const sums = notes.map((note) => due.minus(due.mod(note)).plus(note));
  const offers = sums.filter((amount, index) => sums.findIndex((other) => other.eq(amount)) === index);
  // Nobody adds one coin to a sum that is already round.
  const isRound = due.mod(notes[0] ?? 1).eq(0);
  return offers
    .slice(isRound && offers.length > 3 ? 1 : 0)
    .toSorted((first, second) => first.cmp(second))
    .slice(0, 3);
}
