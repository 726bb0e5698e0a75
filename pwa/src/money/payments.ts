import Big from "big.js";
import type { Payment, Sale } from "../api/wire";
import { type Decimal, decimal, max, sum, ZERO } from "./money";

/** A built-in method, or under `other` the name of one of the shop's own. */
export type Way = Pick<Payment, "method" | "way">;

export function leftToPay(total: Decimal, payments: Payment[]): Big {
  return decimal(total).minus(sum(payments, (payment) => payment.amount));
}

export function changeOf(payments: Payment[]): Big {
  return sum(payments, ({ amount, tendered }) => decimal(tendered ?? amount).minus(amount));
}

export function onCredit(payments: Payment[] = []): Big {
  return sum(payments, ({ method, amount }) => (method === "credit" ? amount : ZERO));
}

/** The way that the server gives to the part of a bill which returned goods paid for. */
export const IN_GOODS = "exchange";

export const GIFT_CARD = "gift_card";
export const POINTS = "points";
export const BY_CARD = { method: "other", way: GIFT_CARD } as const;

/** Whether it moves a balance that the shop keeps, and no money. */
export function isStoredValue({ way }: Way): boolean {
  return way === GIFT_CARD || way === POINTS;
}

/** Whether money changes hands as it is taken, before the bill is paid. */
export function changesHands(way: Way): boolean {
  return way.method !== "credit" && !isStoredValue(way);
}

/** What a document puts on gift cards or takes off them. It is in its total, and is no sale. */
export function cardsTotal(cards: { amount: Decimal }[] = []): Big {
  return sum(cards, (card) => card.amount);
}

/** Whole points only: what is left over earns nothing. */
export function pointsEarnedBy(spend: Big, spendPerPoint: string | undefined): Big {
  return spendPerPoint ? max(spend, ZERO).div(spendPerPoint).round(0, Big.roundDown) : ZERO;
}

type Half = Pick<Sale, "total" | "payments">;

/** The payments of an exchange's difference, whichever way they went. */
export function paidInExchange(sale: Half, exchange: Half): Payment[] {
  return decimal(sale.total).lt(exchange.total)
    ? paymentsAfter(sale.total, exchange.payments)
    : paymentsAfter(exchange.total, sale.payments);
}

/** Either half of an exchange lists first what the other half covered. */
function paymentsAfter(covered: Decimal, payments: Payment[]): Payment[] {
  let left = decimal(covered);
  return payments.filter(({ amount }) => {
    const isBeyond = left.lte(0);
    left = left.minus(amount);
    return isBeyond;
  });
}
