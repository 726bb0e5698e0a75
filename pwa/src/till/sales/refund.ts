import type { Payment, PaymentMethod, Sale } from "../../api/wire";
import { decimal, min, sum, ZERO } from "../../money/money";
import { onCredit } from "../../money/payments";
import type { Books } from "../books";
import { dueBy } from "../pay/tender";

/** What was put on account comes off the account first, so that goods never paid for are not refunded in cash. */
export function refundPayments(books: Books, sale: Sale, total: string, method: PaymentMethod): Payment[] {
  const refundedBefore = sum(sale.lines, (line) => line.returned?.total ?? ZERO);
  const credit = min(onCredit(sale.payments).minus(refundedBefore), decimal(total));
  const offAccount: Payment[] = credit.gt(0) ? [{ method: "credit", amount: books.money.text(credit) }] : [];
  const rest = decimal(total).minus(onCredit(offAccount));
  return rest.gt(0) ? [...offAccount, { method, amount: books.money.text(dueBy(books, method, rest)) }] : offAccount;
}
