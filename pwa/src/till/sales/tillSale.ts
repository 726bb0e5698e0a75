import type { Customer, Sale, SaleLine } from "../../api/wire";
import { addDays, businessDay } from "../../language/businessDay";
import { type Money, sum, ZERO } from "../../money/money";
import { leftToPay, onCredit } from "../../money/payments";
import { priced } from "../../money/priced";
import { addPortions, NO_PORTION, refundOf, returnableQuantity } from "../../money/refund";
import { type EntryOf, isEntryOf, type OutboxEntry } from "../../sync/database";
import { isUnanswered } from "../approval/requests";
import type { Books } from "../books";
import type { TradeIn } from "../exchanges/tradeIns";

/** A sale as this till knows it: the server's word where there is one, and its own work on top. */
export interface TillSale extends Sale {
  /** The sale, or a refund of it, is outside the books. */
  trouble?: "held" | "rejected";
  /** A request to void it that has no answer yet. */
  voidRequestId?: string;
  /** This till's returns and exchanges that its lines already count. */
  ownRefundIds?: string[];
}

export type SaleEntry = EntryOf<"sale.post" | "sale.exchange">;

export function isSaleEntry(entry: OutboxEntry): entry is SaleEntry {
  return isEntryOf(entry, "sale.post") || isEntryOf(entry, "sale.exchange");
}

/** What the server will make of this till's sale, by the same arithmetic. An exchange has a `tradeIn`. */
export function saleFromEntry(books: Books, entry: SaleEntry, customer?: Customer, tradeIn?: TradeIn): TillSale {
  const { money, branch } = books;
  const { id, occurredAt, actorId, body } = entry.operation;
  const payments = tradeIn?.payments ?? body.payments ?? [];
  const lines = priced(money, branch.pricesIncludeTax, body).map(
    (line, index): SaleLine => ({ ...line, line: index + 1, name: line.name ?? "" }),
  );
  const sumOf = (amount: "total" | "tax" | "discount") => money.text(sum(lines, (line) => line[amount]));
  const total = entry.operation.type === "sale.exchange" ? sumOf("total") : body.total;
  const day = businessDay(occurredAt, branch.timeZone);
  return {
    id,
    number: body.number ?? "",
    status: "posted",
    trouble: entry.state === "held" || entry.state === "rejected" ? entry.state : undefined,
    occurredAt,
    businessDay: day,
    actorId,
    actorName: entry.actorName,
    shiftId: body.shiftId,
    customerId: body.customerId,
    customerName: body.customerName,
    dueOn: onCredit(payments).gt(0) ? (tradeIn?.dueOn ?? (customer && addDays(day, customer.creditDays))) : undefined,
    total,
    tax: sumOf("tax"),
    discount: sumOf("discount"),
    cashRounding: money.text(leftToPay(total, payments).neg()),
    difference: money.text(ZERO),
    lines,
    payments,
    refunds: [],
    note: body.note,
    receiptKey: body.receiptKey,
    exchange: tradeIn?.exchange,
  };
}

/** Adds this till's voids, returns and exchanges that the sale does not show yet, so that no unit is refunded twice here. */
export function withOwnRefunds({ money }: Books, sale: TillSale, entries: OutboxEntry[]): TillSale {
  const known = new Set([
    ...sale.refunds.map((refund) => refund.exchangeId ?? refund.id),
    ...(sale.ownRefundIds ?? []),
  ]);
  const own = entries.filter(({ id, state }) => state !== "rejected" && !known.has(id));
  return own.reduce((before, entry) => withRefund(money, before, entry), sale);
}

function withRefund(money: Money, sale: TillSale, entry: OutboxEntry): TillSale {
  const { operation } = entry;
  if (operation.type === "void.request" && isUnanswered(entry)) {
    return { ...sale, voidRequestId: entry.id };
  }
  const trouble = sale.trouble ?? (entry.state === "held" ? "held" : undefined);
  if (operation.type !== "sale.return" && operation.type !== "sale.exchange") {
    return { ...sale, trouble, status: "voided" };
  }
  const back = operation.type === "sale.return" ? operation.body.lines : operation.body.returned;
  const lines = sale.lines.map((line) => {
    const { returned = NO_PORTION } = line;
    const more = back.find((other) => other.line === line.line);
    return more ? { ...line, returned: addPortions(returned, refundOf(money, line, returned, more.quantity)) } : line;
  });
  return { ...sale, trouble, lines, ownRefundIds: [...(sale.ownRefundIds ?? []), entry.id] };
}

/** What there is to say about a sale, if it is not simply sold. */
export function standingOf(sale: TillSale) {
  if (sale.trouble || sale.voidRequestId) {
    return sale.trouble ?? "voidAsked";
  }
  if (sale.status === "voided") {
    return "voided";
  }
  const isAllReturned = sale.lines.every((line) => returnableQuantity(line).lte(0));
  return hasReturns(sale) && (isAllReturned ? "returned" : "partlyReturned");
}

function hasReturns(sale: Sale): boolean {
  return sale.lines.some((line) => returnableQuantity(line).lt(line.quantity));
}

export function mayReturn(sale: TillSale): boolean {
  return isStanding(sale) && sale.lines.some((line) => returnableQuantity(line).gt(0));
}

export function mayVoid(sale: TillSale): boolean {
  return isStanding(sale) && !hasReturns(sale) && !sale.exchange;
}

function isStanding(sale: TillSale): boolean {
  return sale.status === "posted" && sale.trouble !== "rejected" && !sale.voidRequestId;
}
