import type Big from "big.js";
import type { Payment } from "../api/wire";
import { type Decimal, decimal, sum, ZERO } from "./money";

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

/** Either half of an exchange lists first what the other half covered. What follows changed hands. */
export function paymentsAfter(covered: Decimal, payments: Payment[]): Payment[] {
  let left = decimal(covered);
  return payments.filter(({ amount }) => {
    const isBeyond = left.lte(0);
    left = left.minus(amount);
    return isBeyond;
  });
}
