import type Big from "big.js";
import type { BodyOf } from "../../api/wire";
import { decimal, type Money, min, ZERO } from "../../money/money";
import { cardsTotal } from "../../money/payments";
import { addPortions, NO_PORTION, refundOf, returnableQuantity } from "../../money/refund";
import type { OutboxEntry } from "../../sync/database";
import { isUnanswered } from "../approval/requests";
import type { Books } from "../books";
import { cardsKept, coveredByGoods, goodsKept } from "../returns/asPaid";
import type { TillSale } from "./tillSale";

/** Adds this till's voids, returns and exchanges that the sale does not show yet, so that no unit is refunded twice here. */
export function withOwnRefunds({ money }: Books, sale: TillSale, entries: OutboxEntry[]): TillSale {
  const known = new Set([
    ...sale.refunds.map((refund) => refund.exchangeId ?? refund.id),
    ...(sale.ownRefunds ?? []).map((refund) => refund.id),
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
    const more = back?.find((other) => other.line === line.line);
    return more ? { ...line, returned: addPortions(returned, refundOf(money, line, returned, more.quantity)) } : line;
  });
  const worth = goodsKept(sale).minus(goodsKept({ ...sale, lines }));
  const refund =
    operation.type === "sale.return" ? operation.body : { payments: returnHalfOf(money, sale, operation.body, worth) };
  return { ...sale, trouble, lines, ownRefunds: [...(sale.ownRefunds ?? []), { ...refund, id: entry.id }] };
}

/** What an exchange gave for goods of this `worth`: new goods, and any difference. */
function returnHalfOf(money: Money, sale: TillSale, { total, payments = [] }: BodyOf<"sale.exchange">, worth: Big) {
  const paidOut = decimal(total).lt(0) ? payments : [];
  return [...coveredByGoods(money, sale, worth.plus(min(decimal(total), ZERO)), paidOut), ...paidOut];
}

/** What there is to say about a sale, if it is not simply sold. */
export function standingOf(sale: TillSale) {
  if (sale.trouble || sale.voidRequestId) {
    return sale.trouble ?? "voidAsked";
  }
  if (sale.status === "voided") {
    return "voided";
  }
  return hasReturns(sale) && (hasAnyLeft(sale) ? "partlyReturned" : "returned");
}

function hasReturns(sale: TillSale): boolean {
  const hasCardsBack = cardsTotal(cardsKept(sale)).lt(cardsTotal(sale.giftCards));
  return hasCardsBack || sale.lines.some((line) => returnableQuantity(line).lt(line.quantity));
}

function hasAnyLeft(sale: TillSale): boolean {
  return hasGoodsLeft(sale) || cardsKept(sale).length > 0;
}

function hasGoodsLeft(sale: TillSale): boolean {
  return sale.lines.some((line) => returnableQuantity(line).gt(0));
}

export function mayReturn(sale: TillSale): boolean {
  return isStanding(sale) && hasAnyLeft(sale);
}

export function mayExchange(sale: TillSale): boolean {
  return isStanding(sale) && hasGoodsLeft(sale);
}

export function mayVoid(sale: TillSale): boolean {
  return isStanding(sale) && !hasReturns(sale) && !sale.exchange;
}

function isStanding(sale: TillSale): boolean {
  return sale.status === "posted" && sale.trouble !== "rejected" && !sale.voidRequestId;
}
