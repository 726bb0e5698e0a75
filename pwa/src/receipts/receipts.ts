import type Big from "big.js";
import type { Branch, Payment, Sale, SaleLine } from "../api/wire";
import type { Formats } from "../language/format";
import type { Language } from "../language/language";
import { shopWords, wayName } from "../language/shopWords";
import { type Decimal, decimal, Money, sum } from "../money/money";
import { changeOf, leftToPay } from "../money/payments";
import { groupByRate } from "../money/pricing";
import { refundLines } from "../money/refund";
import type { EntryOf } from "../sync/database";
import { centred, heading, pair, RULE, type Slip } from "./slip";
import { receiptStrings } from "./strings";

export interface SlipContext {
  branch: Branch;
  tillName: string;
  language: Language;
  formats: Formats;
}

export function saleReceipt(context: SlipContext, sale: Sale, isCopy: boolean): Slip {
  const { branch, formats, language } = context;
  const t = receiptStrings.in(language);
  const taxes = [...groupByRate(sale.lines, (line) => line.taxRate)]
    .filter(([rate]) => rate !== "0")
    .map(([rate, lines]) => {
      const tax = sum(lines, (line) => line.tax);
      const shown = { rate: formats.percent(rate), base: formats.amount(sum(lines, (line) => line.total).minus(tax)) };
      return pair(t(branch.pricesIncludeTax ? "taxIncluded" : "tax", shown), formats.amount(tax));
    });
  const subtotal = pair(t("subtotal"), formats.amount(decimal(sale.total).minus(sale.tax)));
  const total = pair(t("total"), formats.money(sale.total), "large");
  return framed(context, { ...sale, title: shopWords.in(language)("sale.post"), isCopy }, [
    ...(sale.status === "voided" ? [heading(t("voided"))] : []),
    ...sale.lines.flatMap((line) => lineRows(context, line)),
    RULE,
    ...(branch.pricesIncludeTax || taxes.length === 0 ? [total, ...taxes] : [subtotal, ...taxes, total]),
    ...paymentRows(context, sale.payments, sale.cashRounding),
    ...centred(sale.dueOn && t("dueOn", { day: formats.day(sale.dueOn) })),
  ]);
}

/** `sale` is as it stood before this return. */
export function returnReceipt(context: SlipContext, entry: EntryOf<"sale.return">, sale: Sale, isCopy: boolean): Slip {
  const { branch, formats, language } = context;
  const t = receiptStrings.in(language);
  const { body, occurredAt } = entry.operation;
  const refunds = refundLines(new Money(branch.currencyDigits), sale, body.lines) ?? [];
  const title = shopWords.in(language)("sale.return");
  const { customerName } = sale;
  return framed(context, { title, number: body.number, occurredAt, actorName: entry.actorName, customerName, isCopy }, [
    pair(t("returnOf", { number: sale.number })),
    ...refunds.map(({ name, quantity, total }) =>
      pair(`${formats.quantity(quantity)} × ${name}`, formats.amount(total)),
    ),
    RULE,
    pair(t("refund"), formats.money(body.total), "large"),
    ...unlessZero(
      context,
      t("refundedTax"),
      sum(refunds, (refund) => refund.tax),
    ),
    ...paymentRows(context, body.payments, leftToPay(body.total, body.payments).neg()),
  ]);
}

export function paymentReceipt(
  context: SlipContext,
  entry: EntryOf<"account.payment">,
  owedBefore: Big,
  isCopy: boolean,
): Slip {
  const { formats, language } = context;
  const word = shopWords.in(language);
  const { body, occurredAt } = entry.operation;
  return framed(context, { ...body, title: word("account.payment"), occurredAt, actorName: entry.actorName, isCopy }, [
    pair(wayName(word, body), formats.money(body.amount), "large"),
    pair(receiptStrings.in(language)("balance"), formats.amount(owedBefore.minus(body.amount))),
  ]);
}

interface Head extends Pick<Sale, "occurredAt" | "actorName" | "customerName"> {
  title: string;
  number?: string;
  isCopy: boolean;
}

function framed({ branch, formats, language }: SlipContext, head: Head, body: Slip): Slip {
  const t = receiptStrings.in(language);
  return [
    heading(branch.name),
    ...centred(branch.receiptHeader),
    ...centred(branch.taxNumber && t("taxNumber", { number: branch.taxNumber })),
    ...(head.isCopy ? [heading(t("copy"))] : []),
    RULE,
    pair(head.title, head.number, "strong"),
    pair(formats.dateTime(head.occurredAt)),
    pair(t("servedBy", { name: head.actorName })),
    ...(head.customerName ? [pair(t("customer", { name: head.customerName }))] : []),
    RULE,
    ...body,
    RULE,
    ...centred(branch.receiptFooter),
    // Code 128 holds ASCII only.
    ...(head.number && /^[ -~]+$/.test(head.number) ? [{ kind: "barcode" as const, value: head.number }] : []),
  ];
}

function lineRows(context: SlipContext, line: SaleLine): Slip {
  const { branch, formats, language } = context;
  const withDiscount = decimal(line.total).plus(line.discount);
  const gross = branch.pricesIncludeTax ? withDiscount : withDiscount.minus(line.tax);
  const each = `  ${formats.quantity(line.quantity)} × ${formats.price(line.unitPrice)}`;
  return [
    pair(line.name, formats.amount(gross)),
    ...(decimal(line.quantity).eq(1) ? [] : [pair(each)]),
    ...unlessZero(context, `  ${receiptStrings.in(language)("discount")}`, decimal(line.discount).neg()),
  ];
}

function paymentRows(context: SlipContext, payments: Payment[], rounding: Decimal): Slip {
  const t = receiptStrings.in(context.language);
  const word = shopWords.in(context.language);
  return [
    ...unlessZero(context, t("rounding"), rounding),
    ...payments.map(({ amount, tendered, ...way }) =>
      pair(wayName(word, way), context.formats.amount(tendered ?? amount)),
    ),
    ...unlessZero(context, t("change"), changeOf(payments)),
  ];
}

function unlessZero({ formats }: SlipContext, label: string, amount: Decimal): Slip {
  return decimal(amount).eq(0) ? [] : [pair(label, formats.amount(amount))];
}
