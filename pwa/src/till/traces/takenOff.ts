import type { BillLine, Payment, Schemas } from "../../api/wire";
import { endingOf } from "../../cards/cardKey";
import { NO_ITEM } from "../../catalogue/unlisted";
import { language } from "../../language/language";
import { shopWords, wayName } from "../../language/shopWords";
import { decimal, max } from "../../money/money";
import { BY_CARD, changesHands } from "../../money/payments";
import { billLineOf, type Cart, type CartLine } from "../bill/cart";

export interface TakenOff {
  lines: BillLine[];
  /** Money that had been taken, and no longer counts towards the bill. */
  payments: Payment[];
}

/** What an edit took off a bill, whichever key or screen made it. Nothing, if the bill lost nothing. */
export function takenOff(before: Cart, after: Cart): TakenOff | undefined {
  const kept = new Map(after.lines.map((line) => [line.key, line]));
  const cards = before.cards?.filter((card) => !after.cards?.includes(card)) ?? [];
  const lines = [...before.lines.flatMap((line) => lostBy(line, kept.get(line.key))), ...cards.map(asLine)];
  const payments = before.payments.filter((payment) => changesHands(payment) && !after.payments.includes(payment));
  return lines.length + payments.length > 0 ? { lines, payments } : undefined;
}

/** Taking the same goods off one by one makes one line. */
export function together(first: TakenOff, second: TakenOff): TakenOff {
  const lines = [...first.lines];
  for (const line of second.lines) {
    const last = lines.at(-1);
    if (last && isSameGoods(last, line)) {
      lines[lines.length - 1] = { ...last, quantity: decimal(last.quantity).plus(line.quantity).toFixed() };
    } else {
      lines.push(line);
    }
  }
  return { lines, payments: [...first.payments, ...second.payments] };
}

/** A trace has lines only, so a gift card is recorded as something that is not in the catalogue. */
function asLine({ code, amount }: Schemas["CardSale"]): BillLine {
  const name = wayName(shopWords.in(language.get()), { ...BY_CARD, reference: endingOf(code) });
  return { itemId: NO_ITEM, name, quantity: "1", listPrice: amount, unitPrice: amount, taxRate: "0", unlisted: {} };
}

function lostBy(line: CartLine, now: CartLine | undefined): BillLine[] {
  if (now === line) {
    return [];
  }
  const whole = atFullPrice(line);
  if (now?.itemId !== line.itemId) {
    return [whole];
  }
  const fewer = decimal(line.quantity).minus(now.quantity);
  const lost: BillLine[] = fewer.gt(0) ? [{ ...whole, quantity: fewer.toFixed(), gross: undefined }] : [];
  // A lowered price shows as a discount, unless it was asked for at the till: then its list price falls with it.
  const cheaper = decimal(line.listPrice).minus(now.listPrice);
  if (cheaper.gt(0)) {
    const quantity = fewer.gt(0) ? now.quantity : line.quantity;
    lost.push({ ...whole, quantity, unitPrice: cheaper.toFixed(), gross: undefined });
  }
  return lost;
}

/** Reducing a line to nothing before removing it must not hide what it was worth. */
function atFullPrice(cartLine: CartLine): BillLine {
  const { discount, note, savings, ...line } = billLineOf(cartLine);
  return { ...line, unitPrice: max(decimal(line.listPrice), decimal(line.unitPrice)).toFixed() };
}

function isSameGoods(first: BillLine, second: BillLine): boolean {
  const fields = ["itemId", "name", "packSize", "unitPrice", "taxRate", "batchNo"] as const;
  return !first.gross && !second.gross && fields.every((field) => first[field] === second[field]);
}
