import type Big from "big.js";
import type { Payment } from "../api/wire";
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
