import Big from "big.js";
import type { Payment, Sale } from "../../api/wire";
import { type Decimal, decimal, type Money, max, min, sum, ZERO } from "../../money/money";
import { BY_CARD, IN_GOODS, isStoredValue, onCredit, POINTS, type Way } from "../../money/payments";
import type { TillSale } from "../sales/tillSale";

/** For store credit, with the key of the card that takes it. */
export type WayBack = Way & Pick<Payment, "giftCard">;

/** The part of some payments that gift cards and points stand for, goods swapped for such goods included. */
export interface InKind {
  onCards: Big;
  inPoints: Big;
  points: Big;
}

export function inKindOf(payments: Payment[]): InKind {
  return {
    onCards: sum(payments, ({ cardId, way, amount }) => (cardId || way === BY_CARD.way ? amount : ZERO)),
    inPoints: sum(payments, ({ points, amount }) => (points === undefined ? ZERO : amount)),
    points: sum(payments, ({ points = 0 }) => String(points)),
  };
}

/** What cards and points paid and have not had back, after `also`. */
export function inKindLeft(sale: TillSale, also: Payment[] = []): InKind {
  const [paid, back] = [inKindOf(sale.payments), inKindOf([...givenBack(sale), ...also])];
  const left = (part: keyof InKind) => max(paid[part].minus(back[part]), ZERO);
  return { onCards: left("onCards"), inPoints: left("inPoints"), points: left("points") };
}

export function goodsKept(sale: Sale): Big {
  return sum(sale.lines, ({ total, returned }) => decimal(total).minus(returned?.total ?? ZERO));
}

/** The cards that a sale sold, each with what it put there and has not taken off again. */
export function cardsKept(sale: TillSale) {
  const sold = sale.giftCards ?? [];
  const back = refundsOf(sale).flatMap(({ giftCards = [] }) => giftCards);
  return [...new Map(sold.map((card) => [card.cardId, card])).values()]
    .map(({ cardId, ending }) => ({ cardId, ending, amount: onCard(sold, cardId).minus(onCard(back, cardId)) }))
    .filter(({ amount }) => amount.gt(0));
}

export function leftOnAccount(sale: TillSale): Big {
  const ofGoods = sum(sale.lines, (line) => line.returned?.total ?? ZERO);
  const ofCards = sum(refundsOf(sale), ({ giftCards = [] }) => sum(giftCards, (card) => card.amount));
  return max(onCredit(sale.payments).minus(ofGoods).minus(ofCards), ZERO);
}

/** Up to `most` back to the points that paid, in the proportion that they took. */
export function backToPoints(money: Money, sale: TillSale, most: Big): Payment[] {
  const left = inKindLeft(sale);
  const amount = min(left.inPoints, most);
  return amount.gt(0)
    ? [{ method: "other", way: POINTS, points: pointsFor(left, amount), amount: money.text(amount) }]
    : [];
}

/** Up to `most` back to the cards that paid, to none more than it gave. */
export function backToCards(money: Money, sale: TillSale, most: Big): Payment[] {
  let left = min(inKindLeft(sale).onCards, most);
  const cardIds = new Set(sale.payments.flatMap(({ cardId }) => cardId ?? []));
  return [...cardIds].flatMap((cardId) => {
    const amount = max(min(onCard(sale.payments, cardId).minus(onCard(givenBack(sale), cardId)), left), ZERO);
    left = left.minus(amount);
    const reference = sale.payments.find((paid) => paid.cardId === cardId && paid.reference)?.reference;
    return amount.gt(0) ? { ...BY_CARD, cardId, reference, amount: money.text(amount) } : [];
  });
}

/** Whether a refund gives money for what cards or points paid. Whatever stays with them must be covered by goods that are kept. */
export function turnsIntoMoney(sale: TillSale, goods: Decimal, refund: Payment[]): boolean {
  const left = inKindLeft(sale, refund);
  const givesMoney = !refund.every(isStoredValue);
  return givesMoney && left.onCards.plus(left.inPoints).gt(goodsKept(sale).minus(goods));
}

/**
 * What old goods pay towards new ones in an exchange, as the server books it. Goods that were never paid for pay for
 * nothing: their debt moves on. What points or a card paid stays marked so.
 */
export function coveredByGoods(money: Money, old: TillSale, amount: Big, refund: Payment[]): Payment[] {
  const debt = min(max(leftOnAccount(old).minus(onCredit(refund)), ZERO), amount);
  const swapped = amount.minus(debt);
  const [left, paidOut] = [inKindLeft(old, refund), inKindOf(refund)];
  const inPoints = min(left.inPoints, swapped);
  const points = pointsFor(inKindLeft(old), inPoints.plus(paidOut.inPoints)) - paidOut.points.toNumber();
  const onCards = min(left.onCards, swapped.minus(inPoints));
  const inGoods = { method: "other", way: IN_GOODS } as const;
  const parts: [Big, Omit<Payment, "amount">][] = [
    [swapped.minus(inPoints).minus(onCards), inGoods],
    [onCards, { ...inGoods, cardId: old.payments.find((paid) => paid.cardId)?.cardId }],
    [inPoints, { ...inGoods, points: Math.max(points, 0) }],
    [debt, { method: "credit" }],
  ];
  return parts.flatMap(([part, way]) => (part.gt(0) ? { ...way, amount: money.text(part) } : []));
}

function pointsFor({ points, inPoints }: InKind, part: Big): number {
  return inPoints.eq(0) ? 0 : points.times(min(part, inPoints)).div(inPoints).round(0, Big.roundUp).toNumber();
}

function onCard(parts: Pick<Payment, "cardId" | "amount">[], cardId: string): Big {
  return sum(parts, (part) => (part.cardId === cardId ? part.amount : ZERO));
}

function givenBack(sale: TillSale): Payment[] {
  return refundsOf(sale).flatMap(({ payments = [] }) => payments);
}

function refundsOf(sale: TillSale) {
  return [...sale.refunds, ...(sale.ownRefunds ?? [])];
}
