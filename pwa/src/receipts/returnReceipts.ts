import type { Sale } from "../api/wire";
import { shopWords } from "../language/shopWords";
import { Money } from "../money/money";
import { leftToPay } from "../money/payments";
import { priced } from "../money/priced";
import { refundLines } from "../money/refund";
import type { TaxedLine } from "../money/taxTotals";
import type { EntryOf } from "../sync/database";
import { goodsRow, includedTaxRows } from "./goodsRows";
import { cardRows, framed, paymentRows } from "./receipts";
import type { SlipContext } from "./SlipContext";
import { pair, RULE, type Slip } from "./slip";
import { receiptStrings } from "./strings";

/** `sale` is as it stood before this return. */
export function returnReceipt(
  context: SlipContext,
  entry: EntryOf<"sale.return">,
  sale: Sale,
  isCopy: boolean,
  balances: Slip = [],
): Slip {
  const t = receiptStrings.in(context.language);
  const { lines = [], giftCards } = entry.operation.body;
  const refunds = refundLines(new Money(context.branch.currencyDigits), sale, lines) ?? [];
  const savingsOn = (index: number) => sale.lines.find(({ line }) => line === lines[index]?.line)?.savings ?? [];
  return refundSlip(context, entry, { customerName: sale.customerName, isCopy, balances }, refunds, [
    pair(t("returnOf", { number: sale.number })),
    ...refunds.flatMap((refund, index) => [
      goodsRow(context, refund),
      ...savingsOn(index).map(({ name }) => pair(`  ${t("boughtUnder", { offer: name })}`)),
    ]),
    ...cardRows(context, giftCards),
  ]);
}

export function unreceiptedSlip(
  context: SlipContext,
  entry: EntryOf<"return.unreceipted">,
  isCopy: boolean,
  balances: Slip = [],
): Slip {
  const { currencyDigits, pricesIncludeTax } = context.branch;
  const { body } = entry.operation;
  const lines = priced(new Money(currencyDigits), pricesIncludeTax, body);
  const goods = lines.map(({ name = "", quantity, total }) => goodsRow(context, { name, quantity, total }));
  return refundSlip(context, entry, { customerName: body.customerName, isCopy, balances }, lines, goods);
}

function refundSlip(
  context: SlipContext,
  { operation: { type, occurredAt, body }, actorName }: EntryOf<"sale.return" | "return.unreceipted">,
  { balances, ...head }: { customerName?: string; isCopy: boolean; balances: Slip },
  taxed: TaxedLine[],
  goods: Slip,
): Slip {
  const t = receiptStrings.in(context.language);
  const title = shopWords.in(context.language)(type);
  return framed(context, { ...head, title, number: body.number, occurredAt, actorName }, [
    ...goods,
    RULE,
    pair(t("refund"), context.formats.money(body.total), "large"),
    ...includedTaxRows(context, taxed),
    ...paymentRows(context, body.payments, leftToPay(body.total, body.payments).neg()),
    ...balances,
  ]);
}
