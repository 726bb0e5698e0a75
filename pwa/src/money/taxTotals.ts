import type Big from "big.js";
import type { Tax, TaxAmount } from "../api/wire";
import { groupBy } from "./groupBy";
import { type Decimal, decimal, ONE, sum } from "./money";
import { type RateNames, rateName, taxKey } from "./taxes";

/** A line of a sale or a refund, once it is priced. */
export interface TaxedLine {
  quantity: string;
  packSize?: string;
  taxRate: string;
  tax: Decimal;
  total: Decimal;
  taxes?: TaxAmount[];
}

/** One tax over many lines. The `base` of a percentage is money, and that of an amount on each unit is units. */
export interface TaxTotal {
  tax: Tax;
  base: Big;
  amount: Big;
}

/** A single rate goes by the branch's name for it, or by none. What was exempt is totalled apart. */
export function taxTotals(lines: TaxedLine[], rates: RateNames): TaxTotal[] {
  const parts = lines.flatMap((line) => withBases(line, line.taxes ?? singleRateOn(line, rates)));
  const alike = groupBy(parts, ({ tax }) => [taxKey(tax), tax.exempt, tax.onTop].join());
  return Array.from(alike.values(), (same) => ({
    tax: same[0].tax,
    base: sum(same, (part) => part.base),
    amount: sum(same, (part) => part.amount),
  }));
}

export function unitsOf({ quantity, packSize }: Pick<TaxedLine, "quantity" | "packSize">): Big {
  return decimal(quantity).times(packSize ?? ONE);
}

function singleRateOn({ taxRate: percent, tax }: TaxedLine, rates: RateNames) {
  return decimal(percent).eq(0) ? [] : [{ tax: { name: rateName(rates, percent) ?? "", percent }, amount: tax }];
}

function withBases(line: TaxedLine, taxes: { tax: Tax; amount: Decimal }[]): TaxTotal[] {
  const beforeTax = decimal(line.total).minus(line.tax);
  let soFar = beforeTax;
  return taxes.map(({ tax, amount }) => {
    const base = tax.perUnit ? unitsOf(line) : tax.compound ? soFar : beforeTax;
    soFar = tax.onTop ? soFar : soFar.plus(amount);
    return { tax, base, amount: decimal(amount) };
  });
}
