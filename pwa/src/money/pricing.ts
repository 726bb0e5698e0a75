import type Big from "big.js";
import type { BillLine, Discount, TaxAmount } from "../api/wire";
import { groupBy } from "./groupBy";
import { decimal, HUNDRED, type Money, max, ONE, sum, ZERO } from "./money";
import { merged, taxByName } from "./namedTaxes";

/** With `taxes`, the `taxRate` does not count. */
export type PricedLine = Pick<
  BillLine,
  "quantity" | "unitPrice" | "taxRate" | "discount" | "gross" | "packSize" | "taxes" | "savings"
>;

export interface Amounts {
  /** On a line, this includes its share of the bill discount. It never includes an offer's saving. */
  discount: Big;
  tax: Big;
  total: Big;
}

export interface LineAmounts extends Amounts {
  /** As the server stores them, on a line that names its taxes. */
  taxes?: TaxAmount[];
}

export interface Totals extends Amounts {
  /** The lines after their offers and their own discounts, and what the bill discount takes off that. */
  subtotal: Big;
  offTheBill: Big;
  /** The part of `tax` that no price includes, such as deposits. */
  onTop: Big;
  /** Works out each line's part, which on a long bill takes longer than all the rest. */
  byLine(): LineAmounts[];
}

export class DiscountTooLarge extends Error {}

/** The reduction before any rounding. */
export function discountOff(discount: Discount | undefined, base: Big): Big {
  return discount?.percent ? base.times(discount.percent).times("0.01") : decimal(discount?.amount ?? ZERO);
}

/** A line before offers and discounts. */
export function grossOf(money: Money, line: PricedLine): Big {
  return money.round(
    line.gross ?? (line.quantity === "1" ? line.unitPrice : decimal(line.quantity).times(line.unitPrice)),
  );
}

/** What offers take off a line. */
export function savedOn({ savings = [] }: Pick<BillLine, "savings">): Big {
  return sum(savings, (saving) => saving.amount);
}

/** What a line's own discount is taken from. */
export function afterOffers(money: Money, line: PricedLine): Big {
  const gross = grossOf(money, line);
  return line.savings ? gross.minus(savedOn(line)) : gross;
}

/** A line after offers and its own discount, before the bill's. */
export function netOf(money: Money, line: PricedLine): Big {
  const gross = afterOffers(money, line);
  return gross.minus(reduction(money, line.discount, gross));
}

/** Turns a bill's lines into amounts, by the same steps as the server. */
export function price(money: Money, pricesIncludeTax: boolean, lines: PricedLine[], billDiscount?: Discount): Totals {
  const rows = lines.map((line) => {
    const gross = afterOffers(money, line);
    return { line, gross, net: gross.minus(reduction(money, line.discount, gross)), tax: ZERO };
  });
  const subtotal = sum(rows, (row) => row.net);
  const offTheBill = reduction(money, billDiscount, subtotal);
  shareAmong(money, rows, offTheBill, (row, share) => {
    row.net = row.net.minus(share);
  });

  // Tax is rounded once per rate, as EN 16931 does, and then shared among that rate's lines.
  const atOneRate = rows.filter((row) => !row.line.taxes);
  const rates = Array.from(
    groupByRate(atOneRate, (row) => row.line.taxRate),
    ([rate, taxed]) => {
      const base = sum(taxed, (row) => row.net);
      const tax = money.proportion(base, rate, pricesIncludeTax ? HUNDRED.plus(rate) : HUNDRED);
      return { taxed, tax, total: pricesIncludeTax ? base : base.plus(tax) };
    },
  );
  const named = rows.flatMap(({ line: { taxes, quantity, packSize }, net }) =>
    taxes ? { taxes, net, units: decimal(quantity).times(packSize ?? ONE) } : [],
  );

  function byLine(): LineAmounts[] {
    for (const { taxed, tax } of rates) {
      shareAmong(money, taxed, tax, (row, share) => {
        row.tax = share;
      });
    }
    const byName = taxByName(money, pricesIncludeTax, named);
    return rows.map(({ line, gross, net, tax }) => {
      const discount = gross.minus(net);
      const taxed = line.taxes && byName.shift();
      if (!taxed) {
        return { discount, tax, total: pricesIncludeTax ? net : net.plus(tax) };
      }
      const taxes = taxed.parts.map((part) => ({
        tax: part.tax,
        amount: money.text(part.amount),
        relief: part.relief.eq(0) ? undefined : money.text(part.relief),
      }));
      return { discount, tax: taxed.tax, total: taxed.total, taxes };
    });
  }
  const ofNamed = taxByName(money, pricesIncludeTax, merged(pricesIncludeTax, named));
  const sums = [...rates, ...ofNamed];
  const discount = sum(rows, (row) => row.gross).minus(subtotal.minus(offTheBill));
  return {
    subtotal,
    offTheBill,
    discount,
    onTop: sum(ofNamed, ({ parts }) => sum(parts, ({ tax, amount }) => (tax.onTop ? amount : ZERO))),
    tax: sum(sums, ({ tax }) => tax),
    total: sum(sums, ({ total }) => total),
    byLine,
  };
}

/** Where prices include tax, deposits and a duty that a discount reached still come on top, and an exempt tax off. */
export function besidesPrices({ subtotal, offTheBill, onTop, total }: Totals): { charges: Big; relief: Big } {
  const added = total.minus(subtotal).plus(offTheBill);
  const charges = max(added, onTop);
  return { charges, relief: added.minus(charges) };
}

/** "7.5" and "7.50" are one rate. */
export function groupByRate<Line>(lines: Line[], rateOf: (line: Line) => string): Map<string, Line[]> {
  return groupBy(lines, (line) => String(Number(rateOf(line))));
}

function shareAmong<Row extends { net: Big }>(
  money: Money,
  rows: Row[],
  amount: Big,
  give: (row: Row, share: Big) => void,
) {
  const weights = rows.map((row) => row.net);
  const shares = money.share(amount, weights);
  for (const [index, row] of rows.entries()) {
    give(row, shares[index] ?? ZERO);
  }
}

function reduction(money: Money, discount: Discount | undefined, base: Big): Big {
  if (!discount) {
    return ZERO;
  }
  const amount = money.round(discountOff(discount, base));
  if (amount.gt(base)) {
    throw new DiscountTooLarge();
  }
  return amount;
}
