import type Big from "big.js";
import type { Payment, Sale, Schemas } from "../../api/wire";
import { endingOf } from "../../cards/cardKey";
import { type Decimal, decimal, type Money, max, min, sum, ZERO } from "../../money/money";
import { changesHands, GIFT_CARD, IN_GOODS, leftToPay, type Way } from "../../money/payments";
import { refundLines } from "../../money/refund";
import type { Books } from "../books";
import { dueBy } from "../pay/tender";
import { mayReturn } from "../sales/standing";
import type { TillSale } from "../sales/tillSale";
import { backToCards, backToPoints, goodsKept, inKindLeft, leftOnAccount, type WayBack } from "./asPaid";

export const CASH: Way = { method: "cash" };

/** What these lines refund. Nothing, if any of them can no longer come back. */
export function goodsBack(money: Money, sale: TillSale, lines: Schemas["ReturnLine"][]) {
  const refunds = (mayReturn(sale) && refundLines(money, sale, lines)) || [];
  return refunds.map((refund, index) => {
    const { line = 0, restock = true } = lines[index] ?? {};
    const sold = sale.lines[line - 1];
    const discount = sold && money.proportion(sold.discount, refund.quantity, sold.quantity);
    return { ...refund, itemId: sold?.itemId ?? "", restock, discount, savings: sold?.savings };
  });
}

interface Terms {
  /** The part of the total that is goods, as against cards that were sold. */
  goods?: Decimal;
  /** What cards paid goes back by the chosen way too. */
  passesCardsBy?: boolean;
}

/**
 * The part of a refund that has no choice of way, and the `rest`. What was put on account comes off the account first,
 * so that goods never paid for are not refunded in cash. Then points and cards get back what they paid.
 */
export function refundParts(
  books: Books,
  sale: TillSale,
  total: Decimal,
  { goods = total, passesCardsBy }: Terms = {},
) {
  const { onCards, inPoints } = inKindLeft(sale);
  const dueInKind = max(onCards.plus(inPoints).minus(goodsKept(sale).minus(goods)), ZERO);
  const credit = min(leftOnAccount(sale), max(decimal(total).minus(dueInKind), ZERO));
  const inKind = min(decimal(total).minus(credit), decimal(goods));
  const toPoints = backToPoints(books.money, sale, inKind);
  const toCards = passesCardsBy ? [] : backToCards(books.money, sale, leftToPay(inKind, toPoints));
  const fixed = [...paidOut(books, credit, { method: "credit" }), ...toPoints, ...toCards];
  return { fixed, rest: leftToPay(total, fixed) };
}

export function refundPayments(books: Books, sale: TillSale, total: Decimal, way: WayBack, terms?: Terms): Payment[] {
  const { fixed, rest } = refundParts(books, sale, total, terms);
  return [...fixed, ...paidOut(books, rest, way)];
}

export function paidOut(books: Books, amount: Big, { method, way, giftCard }: WayBack): Payment[] {
  const card = giftCard && { giftCard, reference: endingOf(giftCard) };
  return amount.gt(0) ? [{ method, way, ...card, amount: books.money.text(dueBy(books, method, amount)) }] : [];
}

/** Store credit for which no card has been shown yet. */
export function lacksCard({ way, giftCard, cardId }: Payment): boolean {
  return way === GIFT_CARD && !giftCard && !cardId;
}

/** Money goes back the way that it came, unless the cashier picks another. */
export function usualWayBack(sale: Sale): Way {
  return sale.payments.find((paid) => changesHands(paid) && paid.way !== IN_GOODS) ?? CASH;
}

/** The sale's other ways of paying, if more cash goes back than it brought in. That is how a stolen card becomes cash. */
export function waysTurnedToCash(sale: Sale, refund: Payment[]): Way[] {
  const cashIn = (payments: Payment[]) => sum(payments, ({ method, amount }) => (method === "cash" ? amount : ZERO));
  return cashIn(refund).gt(cashIn(sale.payments)) ? sale.payments.filter(({ method }) => method !== "cash") : [];
}
