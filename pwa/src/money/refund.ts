import type { Portion, Sale, SaleLine, Schemas, TaxAmount } from "../api/wire";
import { type Decimal, decimal, type Money, min, sum, ZERO } from "./money";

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

/** Each tax's part of a refund of `tax`, when `refundedBefore` of the line's tax has gone back already. */
export function refundedTaxes(money: Money, sold: TaxAmount[], refundedBefore: Decimal, tax: Decimal): TaxAmount[] {
  let before = decimal(refundedBefore);
  let after = before.plus(tax);
  let whole = sum(sold, (part) => part.amount);
  const parts = sold.map((part) => ({ tax: part.tax, amount: part.amount }));
  // Taken off one at a time, deposits first, so that no tax's part ever shrinks as more is refunded.
  for (const part of parts.toSorted((first, second) => Number(!first.tax.perUnit) - Number(!second.tax.perUnit))) {
    const partOf = (refunded: Decimal) => (whole.eq(0) ? ZERO : money.proportion(refunded, part.amount, whole));
    const [ofBefore, ofAfter] = [partOf(before), partOf(after)];
    before = before.minus(ofBefore);
    after = after.minus(ofAfter);
    whole = whole.minus(part.amount);
    part.amount = money.text(ofAfter.minus(ofBefore));
  }
  return parts;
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
    const { name, taxRate, packSize, returned = NO_PORTION } = sold;
    const refund = refundOf(money, sold, returned, quantity);
    const taxes = sold.taxes && refundedTaxes(money, sold.taxes, returned.tax, refund.tax);
    refunds.push({ name, taxRate, packSize, ...refund, taxes });
  }
  return refunds;
}
