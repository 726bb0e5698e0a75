import type Big from "big.js";
import type { Payment, Sale, Schemas } from "../api/wire";
import { type Decimal, decimal, sum, ZERO } from "./money";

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

/** The payments of an exchange's difference, whichever way they went. */
export function paidInExchange(sale: Sale, exchange: Schemas["Exchange"]): Payment[] {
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
