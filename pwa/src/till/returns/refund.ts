import type Big from "big.js";
import type { Payment, Sale, Schemas } from "../../api/wire";
import { type Decimal, decimal, type Money, max, min, sum, ZERO } from "../../money/money";
import { IN_GOODS, onCredit, type Way } from "../../money/payments";
import { refundLines } from "../../money/refund";
import type { Books } from "../books";
import { dueBy } from "../pay/tender";
import { mayReturn, type TillSale } from "../sales/tillSale";

export const CASH: Way = { method: "cash" };

/** What these lines refund. Nothing, if any of them can no longer come back. */
export function goodsBack(money: Money, sale: TillSale, lines: Schemas["ReturnLine"][]) {
  const refunds = (mayReturn(sale) && refundLines(money, sale, lines)) || [];
  return refunds.map((refund, index) => {
    const { line = 0, restock = true } = lines[index] ?? {};
    const sold = sale.lines[line - 1];
    const discount = sold && money.proportion(sold.discount, refund.quantity, sold.quantity);
    return { ...refund, itemId: sold?.itemId ?? "", restock, discount, savings: sold?.savings };
  });
}

/** What was put on account comes off the account first, so that goods never paid for are not refunded in cash. */
export function refundPayments(books: Books, sale: Sale, total: Decimal, way: Way): Payment[] {
  const credit = min(leftOnAccount(sale), decimal(total));
  const offAccount = paidOut(books, credit, { method: "credit" });
  return [...offAccount, ...paidOut(books, decimal(total).minus(credit), way)];
}

export function paidOut(books: Books, amount: Big, { method, way }: Way): Payment[] {
  return amount.gt(0) ? [{ method, way, amount: books.money.text(dueBy(books, method, amount)) }] : [];
}

export function leftOnAccount(sale: Sale): Big {
  const refundedBefore = sum(sale.lines, (line) => line.returned?.total ?? ZERO);
  return max(onCredit(sale.payments).minus(refundedBefore), ZERO);
}

/** Money goes back the way that it came, unless the cashier picks another. */
export function usualWayBack(sale: Sale): Way {
  return sale.payments.find(({ method, way }) => method !== "credit" && way !== IN_GOODS) ?? CASH;
}

/** The sale's other ways of paying, if more cash goes back than it brought in. That is how a stolen card becomes cash. */
export function waysTurnedToCash(sale: Sale, refund: Payment[]): Way[] {
  const cashIn = (payments: Payment[]) => sum(payments, ({ method, amount }) => (method === "cash" ? amount : ZERO));
  return cashIn(refund).gt(cashIn(sale.payments)) ? sale.payments.filter(({ method }) => method !== "cash") : [];
}
