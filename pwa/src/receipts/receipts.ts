import type Big from "big.js";
import type { Branch, Payment, Sale, SaleLine, Schemas } from "../api/wire";
import { type Formats, quantityAtPrice } from "../language/format";
import type { Language } from "../language/language";
import { shopWords, wayName } from "../language/shopWords";
import { type Decimal, decimal, sum } from "../money/money";
import { changeOf, leftToPay, paidInExchange } from "../money/payments";
import { groupByRate } from "../money/pricing";
import type { EntryOf } from "../sync/database";
import { centred, heading, pair, RULE, type Slip } from "./slip";
import { receiptStrings } from "./strings";
import type { UnitOf } from "./useUnitOf";

export interface SlipContext {
  branch: Branch;
  tillName: string;
  language: Language;
  formats: Formats;
  unitOf?: UnitOf;
}

export function saleReceipt(context: SlipContext, sale: Sale, isCopy: boolean): Slip {
  const { branch, formats, language } = context;
  const t = receiptStrings.in(language);
  const { exchange } = sale;
  const taxes = taxRows(context, sale.lines, branch.pricesIncludeTax);
  const subtotal = pair(t("subtotal"), formats.amount(decimal(sale.total).minus(sale.tax)));
  const total = exchange
    ? pair(t("newGoods"), formats.amount(sale.total), "strong")
    : pair(t("total"), formats.money(sale.total), "large");
  const title = shopWords.in(language)(exchange ? "sale.exchange" : "sale.post");
  return framed(context, { ...sale, title, isCopy }, [
    ...(sale.status === "voided" ? [heading(t("voided"))] : []),
    ...sale.lines.flatMap((line) => lineRows(context, line)),
    RULE,
    ...(branch.pricesIncludeTax || taxes.length === 0 ? [total, ...taxes] : [subtotal, ...taxes, total]),
    ...(exchange ? exchangeRows(context, sale, exchange) : paymentRows(context, sale.payments, sale.cashRounding)),
    ...centred(sale.dueOn && t("dueOn", { day: formats.day(sale.dueOn) })),
    ...centred(sale.note),
  ]);
}

/** What came back, and the difference, which is all the money that changed hands. */
function exchangeRows(context: SlipContext, sale: Sale, exchange: Schemas["Exchange"]): Slip {
  const { formats, language } = context;
  const t = receiptStrings.in(language);
  const difference = decimal(sale.total).minus(exchange.total);
  const paid = paidInExchange(sale, exchange);
  const back = exchange.lines.map((line) => ({
    ...line,
    total: decimal(line.total).neg(),
    tax: decimal(line.tax).neg(),
  }));
  return [
    RULE,
    pair(t("cameBack", { number: exchange.number }), undefined, "strong"),
    ...back.map((line) => goodsRow(context, line)),
    ...taxRows(context, back, true),
    RULE,
    pair(t(difference.lt(0) ? "refund" : "toPay"), formats.money(difference.abs()), "large"),
    ...paymentRows(context, paid, leftToPay(difference.abs(), paid).neg()),
  ];
}

export function goodsRow({ formats }: SlipContext, line: { name: string; quantity: string; total: Decimal }) {
  return pair(`${formats.quantity(line.quantity)} × ${line.name}`, formats.amount(line.total));
}

function taxRows(
  { formats, language }: SlipContext,
  taxed: { taxRate: string; tax: Decimal; total: Decimal }[],
  isIncluded: boolean,
): Slip {
  return [...groupByRate(taxed, (line) => line.taxRate)]
    .filter(([rate]) => rate !== "0")
    .map(([rate, lines]) => {
      const tax = sum(lines, (line) => line.tax);
      const shown = { rate: formats.percent(rate), base: formats.amount(sum(lines, (line) => line.total).minus(tax)) };
      return pair(receiptStrings.in(language)(isIncluded ? "taxIncluded" : "tax", shown), formats.amount(tax));
    });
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

export function framed({ branch, formats, language }: SlipContext, head: Head, body: Slip): Slip {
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
  const unit = context.unitOf?.(line);
  return [
    pair(line.name, formats.amount(gross)),
    ...(decimal(line.quantity).eq(1) && !unit ? [] : [pair(`  ${quantityAtPrice(formats, line, unit)}`)]),
    ...(line.note ? [pair(`  ${line.note}`)] : []),
    ...unlessZero(context, `  ${receiptStrings.in(language)("discount")}`, decimal(line.discount).neg()),
  ];
}

export function paymentRows(context: SlipContext, payments: Payment[], rounding: Decimal): Slip {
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

export function unlessZero({ formats }: SlipContext, label: string, amount: Decimal): Slip {
  return decimal(amount).eq(0) ? [] : [pair(label, formats.amount(amount))];
}
