import type Big from "big.js";
import type { Payment, Sale, Schemas } from "../api/wire";
import { shopWords, wayName } from "../language/shopWords";
import { type Decimal, decimal } from "../money/money";
import { BY_CARD, changeOf, leftToPay, paidInExchange } from "../money/payments";
import type { EntryOf } from "../sync/database";
import { goodsRow, includedTaxRows, lineRows, type SoldLine, totalRows, unlessZero } from "./goodsRows";
import type { SlipContext } from "./SlipContext";
import { centred, heading, pair, RULE, type Slip } from "./slip";
import { receiptStrings } from "./strings";

type Printed = Omit<Schemas["ReceiptSale"], "lines" | "giftCards"> & { lines: SoldLine[]; giftCards?: SoldCard[] };
type SoldCard = Omit<Schemas["CardAmount"], "cardId">;

/** `balances` say what is now left on its cards and in points, which only the till that has just made it knows. */
export function saleReceipt(context: SlipContext, sale: Printed, isCopy: boolean, balances: Slip = []): Slip {
  const { formats, language } = context;
  const t = receiptStrings.in(language);
  const { exchange } = sale;
  const total = exchange
    ? pair(t("newGoods"), formats.amount(sale.total), "strong")
    : pair(t("total"), formats.money(sale.total), "large");
  const earned = decimal(sale.pointsEarned ?? "0");
  const title = shopWords.in(language)(exchange ? "sale.exchange" : "sale.post");
  return framed(context, { ...sale, title, isCopy }, [
    ...(sale.status === "voided" ? [heading(t("voided"))] : []),
    ...sale.lines.flatMap((line) => lineRows(context, line)),
    ...(sale.lines.length > 0 ? [RULE] : []),
    ...totalRows(context, sale.lines, ...cardRows(context, sale.giftCards), total),
    ...(exchange ? exchangeRows(context, sale, exchange) : paymentRows(context, sale.payments, sale.cashRounding)),
    ...(earned.gt(0) && sale.status !== "voided" ? [pair(t("pointsEarned"), formats.quantity(earned))] : []),
    ...balances,
    ...centred(sale.dueOn && t("dueOn", { day: formats.day(sale.dueOn) })),
    ...centred(sale.note),
  ]);
}

/** Gift cards that were sold, or taken back. */
export function cardRows({ formats, language }: SlipContext, cards: SoldCard[] = []): Slip {
  const word = shopWords.in(language);
  return cards.map(({ ending, amount }) =>
    pair(wayName(word, { ...BY_CARD, reference: ending }), formats.amount(amount)),
  );
}

/** What came back, and the difference, which is all the money that changed hands. */
function exchangeRows(context: SlipContext, sale: Printed, exchange: Schemas["ReceiptExchange"]): Slip {
  const { formats, language } = context;
  const t = receiptStrings.in(language);
  const difference = decimal(sale.total).minus(exchange.total);
  const paid = paidInExchange(sale, exchange);
  return [
    RULE,
    pair(t("cameBack", { number: exchange.number }), undefined, "strong"),
    ...exchange.lines.map((line) => goodsRow(context, { ...line, total: decimal(line.total).neg() })),
    ...includedTaxRows(context, exchange.lines, -1),
    RULE,
    pair(t(difference.lt(0) ? "refund" : "toPay"), formats.money(difference.abs()), "large"),
    ...paymentRows(context, paid, leftToPay(difference.abs(), paid).neg()),
  ];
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
