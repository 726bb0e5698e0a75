import type Big from "big.js";
import { limits } from "../../api/limits";
import type { Bill, BillLine, Discount, OffersUsed, Payment, Saving, Schemas } from "../../api/wire";
import { listPriceOf } from "../../catalogue/packs";
import { decimal, type Money, sum } from "../../money/money";
import { cardsTotal, isStoredValue, leftToPay, onCredit, POINTS } from "../../money/payments";
import { afterOffers, netOf, price, type Totals } from "../../money/pricing";
import type { UnitOf } from "../../receipts/useUnitOf";
import type { Scan } from "../../scanning/resolveScan";
import type { Books } from "../books";
import type { OpenExchange } from "../exchanges/OpenExchange";

export interface CartLine extends BillLine {
  key: number;
  /** From a scanned GS1 code. */
  expiresOn?: string;
  /** Its savings but for a spend offer's, which is shown under the bill since every scan moves its shares. */
  deals?: Saving[];
}

/** The bill that is being rung up. It is never changed in place. */
export interface Cart {
  /** Becomes the id of its sale or parked bill, so that it cannot turn into two. */
  id?: string;
  /** Kept with the id, so that a second try at storing the sale is the same sale. */
  receiptKey?: string;
  /** The name that it was last parked under. */
  label?: string;
  lines: CartLine[];
  /** Gift cards that are sold or topped up, each by its key. */
  cards?: Schemas["CardSale"][];
  /** The line that the keys act on. */
  selected?: number;
  discount?: Discount;
  customerId?: string;
  note?: string;
  /** The age that the cashier found this customer to have reached. */
  checkedAge?: number;
  /** The parts of a split payment that have been taken so far. */
  payments: Payment[];
  /** The last `approval.request` made for it. */
  requestId?: string;
  exchange?: OpenExchange;
  /** Those that were handed over, whether or not they give anything. */
  coupons?: string[];
  /** What the lines' savings rest on. */
  offers?: OffersUsed;
  /** By all offers, and by the spend offer among them. */
  saved?: { total: string; spendOffer?: Saving };
  /** When the customer was told the total, which has stood still since. */
  toldAt?: string;
}

export const EMPTY_CART: Cart = { lines: [], payments: [] };

export function isEmpty(cart: Cart): boolean {
  return cart.lines.length === 0 && !cart.cards?.length;
}

export function isFull(cart: Cart): boolean {
  return cart.lines.length >= limits.linesPerDocument;
}

/** `askedPrice` is for an item that has none of its own. */
export function lineFor(money: Money, scan: Scan, askedPrice?: string): Omit<CartLine, "key"> {
  const { item, pack, quantity, batchNo, expiresOn } = scan;
  const gross = scan.gross && money.text(scan.gross);
  const listPrice = listPriceOf(item, pack) ?? scan.unitPrice ?? gross ?? askedPrice ?? "0";
  return {
    itemId: item.id,
    sku: item.sku,
    name: pack ? `${item.name} (${pack.name})` : item.name,
    quantity: quantity ?? "1",
    listPrice,
    unitPrice: scan.unitPrice ?? (gross && !quantity ? gross : listPrice),
    taxRate: item.taxRate,
    packSize: pack?.size,
    gross,
    batchNo,
    expiresOn,
  };
}

/** One more of the same joins its line. Anything weighed, labelled or reduced keeps a line of its own. */
export function addLine(cart: Cart, line: Omit<CartLine, "key">): Cart {
  const same =
    isPlain(line) && !line.unlisted
      ? cart.lines.findLast((other) => isSameGoods(other, line) && isPlain(other))
      : undefined;
  if (same) {
    return changeLine(cart, same.key, { quantity: decimal(same.quantity).plus(line.quantity).toFixed() });
  }
  const key = (cart.lines.at(-1)?.key ?? 0) + 1;
  return { ...cart, lines: [...cart.lines, { ...line, key }], selected: key };
}

export function changeLine(cart: Cart, key: number, change: Partial<BillLine>): Cart {
  return {
    ...cart,
    lines: cart.lines.map((line) => (line.key === key ? { ...line, ...change } : line)),
    selected: key,
  };
}

/** The line that moves up into its place is selected. */
export function removeLine(cart: Cart, key: number | undefined): Cart {
  const index = cart.lines.findIndex((line) => line.key === key);
  const lines = cart.lines.filter((line) => line.key !== key);
  return { ...cart, lines, selected: (lines[index] ?? lines.at(-1))?.key };
}

/** A label's quantity is the label's own, so it does not step. */
export function stepQuantity(cart: Cart, step: 1 | -1): Cart {
  const line = cart.lines.find(({ key }) => key === cart.selected);
  if (!line || line.gross) {
    return cart;
  }
  const quantity = decimal(line.quantity).plus(step);
  return quantity.gt(0) ? changeLine(cart, line.key, { quantity: quantity.toFixed() }) : removeLine(cart, line.key);
}

export function stepSelection(cart: Cart, step: 1 | -1): Cart {
  const next = cart.lines[cart.lines.findIndex(({ key }) => key === cart.selected) + step];
  return next ? { ...cart, selected: next.key } : cart;
}

/** Takes off any fixed discount that has become larger than what it was taken from, and credit or points that are nobody's. */
export function withoutImpossibilities(money: Money, cart: Cart): Cart {
  const lines = cart.lines.map((line) =>
    line.discount?.amount && afterOffers(money, line).lt(line.discount.amount)
      ? { ...line, discount: undefined }
      : line,
  );
  const isTooLarge = cart.discount?.amount && subtotalOf(money, lines).lt(cart.discount.amount);
  const customerId = customerOf(cart);
  const payments = cart.payments.filter(({ method, way }) => customerId || (method !== "credit" && way !== POINTS));
  return {
    ...cart,
    customerId,
    lines,
    payments,
    discount: isTooLarge || lines.length === 0 ? undefined : cart.discount,
  };
}

/** An exchange stays with the old sale's customer, because what they still owe for it moves on. */
export function customerOf(cart: Cart): string | undefined {
  return cart.exchange?.sale.customerId ?? cart.customerId;
}

/** Whether plus and minus make sense for it. */
export function isCounted(line: BillLine, unitOf: UnitOf): boolean {
  return !line.gross && !unitOf(line) && Number.isInteger(Number(line.quantity));
}

/** What goes into the bag: anything weighed or labelled is one thing, and so is a pack. */
export function itemCount(lines: BillLine[], unitOf: UnitOf): number {
  return lines.reduce((count, line) => count + (isCounted(line, unitOf) ? Number(line.quantity) : 1), 0);
}

/** The lines after their offers and their own discounts, which is what a bill discount is taken from. */
export function subtotalOf(money: Money, lines: BillLine[]) {
  return sum(lines, (line) => netOf(money, line));
}

export function totalsOf({ money, branch }: Books, cart: Pick<Cart, "discount"> & { lines: BillLine[] }): Totals {
  return price(money, branch.pricesIncludeTax, cart.lines, cart.discount);
}

/** What the payments must come to. Below zero, it goes to the customer. */
export function amountDue(books: Books, cart: Cart): Big {
  return totalsOf(books, cart)
    .total.plus(cardsTotal(cart.cards))
    .minus(cart.exchange?.total ?? 0);
}

/** Cards and points pay for goods only: a card that is sold is as good as money, so it takes money. */
export function leftForStoredValue(books: Books, cart: Cart): Big {
  return leftToPay(amountDue(books, cart).minus(cardsTotal(cart.cards)), cart.payments.filter(isStoredValue));
}

export function billLineOf({ key, expiresOn, deals, ...line }: CartLine): BillLine {
  return line;
}

export function withoutSavings({ savings, deals, ...line }: CartLine): CartLine {
  return line;
}

/** What the policies judge, which is the goods alone. */
export function billOf(books: Books, cart: Cart): Bill {
  return {
    lines: cart.lines.map(billLineOf),
    discount: cart.discount,
    customerId: cart.customerId,
    total: books.money.text(totalsOf(books, cart).total),
    credit: books.money.text(onCredit(cart.payments)),
    offers: cart.offers,
  };
}

function isPlain(line: BillLine): boolean {
  return (
    !line.gross && !line.discount && !line.note && line.unitPrice === line.listPrice && !line.quantity.includes(".")
  );
}

function isSameGoods(first: CartLine, second: Omit<CartLine, "key">): boolean {
  const fields = ["itemId", "packSize", "listPrice", "taxRate", "batchNo", "expiresOn"] as const;
  return fields.every((field) => first[field] === second[field]);
}
