import type { Sale } from "../api/wire";
import { shopWords } from "../language/shopWords";
import { type Decimal, Money, sum } from "../money/money";
import { leftToPay } from "../money/payments";
import { price } from "../money/pricing";
import { refundLines } from "../money/refund";
import type { EntryOf } from "../sync/database";
import { framed, goodsRow, paymentRows, type SlipContext, unlessZero } from "./receipts";
import { pair, RULE, type Slip } from "./slip";
import { receiptStrings } from "./strings";

/** `sale` is as it stood before this return. */
export function returnReceipt(context: SlipContext, entry: EntryOf<"sale.return">, sale: Sale, isCopy: boolean): Slip {
  const refunds = refundLines(new Money(context.branch.currencyDigits), sale, entry.operation.body.lines) ?? [];
  return refundSlip(
    context,
    entry,
    { customerName: sale.customerName, isCopy },
    sum(refunds, (refund) => refund.tax),
    [
      pair(receiptStrings.in(context.language)("returnOf", { number: sale.number })),
      ...refunds.map((refund) => goodsRow(context, refund)),
    ],
  );
}

export function unreceiptedSlip(context: SlipContext, entry: EntryOf<"return.unreceipted">, isCopy: boolean): Slip {
  const { currencyDigits, pricesIncludeTax } = context.branch;
  const { lines, customerName } = entry.operation.body;
  const totals = price(new Money(currencyDigits), pricesIncludeTax, lines);
  const amounts = totals.byLine();
  const goods = lines.map(({ name = "", quantity }, index) =>
    goodsRow(context, { name, quantity, total: amounts[index]?.total ?? "0" }),
  );
  return refundSlip(context, entry, { customerName, isCopy }, totals.tax, goods);
}

function refundSlip(
  context: SlipContext,
  { operation: { type, occurredAt, body }, actorName }: EntryOf<"sale.return" | "return.unreceipted">,
  head: { customerName?: string; isCopy: boolean },
  tax: Decimal,
  goods: Slip,
): Slip {
  const t = receiptStrings.in(context.language);
  const title = shopWords.in(context.language)(type);
  return framed(context, { ...head, title, number: body.number, occurredAt, actorName }, [
    ...goods,
    RULE,
    pair(t("refund"), context.formats.money(body.total), "large"),
    ...unlessZero(context, t("refundedTax"), tax),
    ...paymentRows(context, body.payments, leftToPay(body.total, body.payments).neg()),
  ]);
}
