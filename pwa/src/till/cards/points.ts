import Big from "big.js";
import type { Payment } from "../../api/wire";
import { type Decimal, decimal, type Money, min, sum, ZERO } from "../../money/money";
import { POINTS, pointsEarnedBy } from "../../money/payments";
import { isAheadOfCopy, type OutboxEntry } from "../../sync/database";
import type { Books } from "../books";
import { goodsKept, inKindLeft } from "../returns/asPaid";
import { REFUNDS, saleById } from "../sales/findSales";
import { isSaleEntry, type TillSale } from "../sales/tillSale";
import type { Holding } from "./lookUp";
import { awaitedAt, hasPulledSince, isUnsent } from "./ownMoves";

/** The server's points with this till's work since. Nothing, where none are earned and the customer has none. */
export async function pointsOf(books: Books, customerId: string | undefined): Promise<Holding | undefined> {
  if (!customerId) {
    return undefined;
  }
  const { db, status } = books.engine;
  const [pull, card, isAwaited, named, ...refunds] = await Promise.all([
    db.pullState(),
    db.cards.get({ customerId }),
    awaitedAt(db),
    db.entriesNaming("customerId", customerId),
    ...REFUNDS.map((type) => db.entriesOf(type)),
  ]);
  if (!card && !books.branch.policy.spendPerPoint) {
    return undefined;
  }
  const isAhead = (entry: OutboxEntry) => isAheadOfCopy(entry, pull);
  const sales = named.filter(isSaleEntry).filter(isAhead);
  const touched = [
    ...sales.map((entry) => ({ entry, saleId: entry.id })),
    ...refunds.flatMap((entries) => entries.map((entry) => ({ entry, saleId: entry.operation.body.saleId }))),
  ].filter(({ entry }) => isAhead(entry));

  let balance = decimal(card?.balance ?? ZERO);
  for (const saleId of new Set(touched.map((each) => each.saleId))) {
    const [pulled, now] = await Promise.all([db.sales.get(saleId), saleById(books, saleId)]);
    const change = now?.customerId === customerId ? pointsFrom(now).minus(pulled ? pointsFrom(pulled) : ZERO) : ZERO;
    const waits = touched.some((each) => each.saleId === saleId && isAwaited(each.entry));
    balance = balance.plus(waits ? min(change, ZERO) : change);
  }
  if (await hasPulledSince(db, pull)) {
    return pointsOf(books, customerId);
  }
  const spent = sales
    .filter(isUnsent)
    .flatMap(({ operation: { body } }) => (decimal(body.total).gt(0) && body.payments) || []);
  const takenOffline = sum(spent, ({ way, amount }) => (way === POINTS ? amount : ZERO));
  return balance.eq(0) && !books.branch.policy.spendPerPoint
    ? undefined
    : { balance, takenOffline: status.get().link === "online" ? undefined : takenOffline };
}

/** What a sale, with its refunds so far, has done to its customer's points. */
function pointsFrom(sale: TillSale): Big {
  if (sale.status === "voided") {
    return ZERO;
  }
  const { inPoints, points } = inKindLeft(sale);
  return pointsEarnedBy(goodsKept(sale).minus(inPoints), sale.spendPerPoint).minus(points);
}

/** Points never pay more than they are worth, nor more than is due. */
export function paymentInPoints(money: Money, pointValue: Decimal, points: Big, due: Big): Payment {
  const worth = points.times(pointValue).round(money.digits, Big.roundDown);
  return { method: "other", way: POINTS, points: points.toNumber(), amount: money.text(min(worth, due)) };
}

/** The most points that an amount takes, and the most that it takes without wasting a coin's worth of the last. */
export function pointsToPay(money: Money, pointValue: Decimal, due: Big): { most: Big; usual: Big } {
  const most = due.div(pointValue).round(0, Big.roundUp);
  const isExact = most.times(pointValue).round(money.digits, Big.roundDown).eq(due);
  return { most, usual: isExact || most.eq(1) ? most : most.minus(1) };
}
