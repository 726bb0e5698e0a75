import type { BodyOf, Payment, PaymentMethod, Sale } from "../../api/wire";
import { decimal, min, sum, ZERO } from "../../money/money";
import { NO_PORTION, refundOf } from "../../money/refund";
import type { Books } from "../context";
import { onCredit } from "../customers/account";
import { dueBy } from "../pay/tender";
import { returnableQuantity } from "./tillSale";

export type ReturnLine = BodyOf<"sale.return">["lines"][number];

/** What each returned line refunds, from the stored sale. Nothing, if any asks for more than is left to return. */
export function refundLines({ money }: Pick<Books, "money">, sale: Sale, lines: ReturnLine[]) {
  const refunds = [];
  for (const { line, quantity } of lines) {
    const sold = sale.lines.find((candidate) => candidate.line === line);
    if (!sold || returnableQuantity(sold).lt(quantity)) {
      return undefined;
    }
    refunds.push({ name: sold.name, ...refundOf(money, sold, sold.returned ?? NO_PORTION, quantity) });
  }
  return refunds;
}

/** What was put on account comes off the account first, so that goods never paid for are not refunded in cash. */
export function refundPayments(books: Books, sale: Sale, total: string, method: PaymentMethod): Payment[] {
  const refundedBefore = sum(sale.lines, (line) => line.returned?.total ?? ZERO);
  const credit = min(onCredit(sale.payments).minus(refundedBefore), decimal(total));
  const offAccount: Payment[] = credit.gt(0) ? [{ method: "credit", amount: books.money.text(credit) }] : [];
  const rest = decimal(total).minus(onCredit(offAccount));
  return rest.gt(0) ? [...offAccount, { method, amount: books.money.text(dueBy(books, method, rest)) }] : offAccount;
}
