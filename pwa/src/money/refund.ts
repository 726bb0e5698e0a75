import type { Portion, Sale, SaleLine, Schemas } from "../api/wire";
import { decimal, type Money, min, ZERO } from "./money";

export const NO_PORTION: Portion = { quantity: "0", total: "0", tax: "0" };

/** The refund for more units of a sold line: in proportion, and the last unit takes the remainder. */
export function refundOf(money: Money, sold: Portion, alreadyRefunded: Portion, quantity: string): Portion {
  const isLast = decimal(alreadyRefunded.quantity).plus(quantity).gte(sold.quantity);
  const part = (amount: "total" | "tax") => {
    const left = decimal(sold[amount]).minus(alreadyRefunded[amount]);
    return money.text(isLast ? left : min(money.proportion(sold[amount], quantity, sold.quantity), left));
  };
  return { quantity, total: part("total"), tax: part("tax") };
}

export function addPortions(first: Portion, second: Portion): Portion {
  const add = (field: keyof Portion) => decimal(first[field]).plus(second[field]).toFixed();
  return { quantity: add("quantity"), total: add("total"), tax: add("tax") };
}

export function returnableQuantity(line: SaleLine) {
  return decimal(line.quantity).minus(line.returned?.quantity ?? ZERO);
}

/** What each returned line refunds, from the stored sale. Nothing, if any asks for more than is left to return. */
export function refundLines(money: Money, sale: Sale, lines: Schemas["ReturnLine"][]) {
  const refunds = [];
  for (const { line, quantity } of lines) {
    const sold = sale.lines.find((candidate) => candidate.line === line);
    if (!sold || returnableQuantity(sold).lt(quantity)) {
      return undefined;
    }
    const { name, taxRate, returned = NO_PORTION } = sold;
    refunds.push({ name, taxRate, ...refundOf(money, sold, returned, quantity) });
  }
  return refunds;
}
