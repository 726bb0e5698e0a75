import type Big from "big.js";
import type { BillLine, Discount } from "../api/wire";
import { decimal, HUNDRED, type Money, sum, ZERO } from "./money";

export type PricedLine = Pick<BillLine, "quantity" | "unitPrice" | "taxRate" | "discount" | "gross">;

export interface Amounts {
  /** On a line, this includes its share of the bill discount. */
  discount: Big;
  tax: Big;
  total: Big;
}

export interface Totals extends Amounts {
  /** Works out each line's part, which on a long bill takes longer than all the rest. */
  byLine(): Amounts[];
}

export class DiscountTooLarge extends Error {}

/** The reduction before any rounding. */
export function discountOff(discount: Discount | undefined, base: Big): Big {
  return discount?.percent ? base.times(discount.percent).times("0.01") : decimal(discount?.amount ?? ZERO);
}

export function grossOf(money: Money, line: PricedLine): Big {
  return money.round(line.gross ?? decimal(line.quantity).times(line.unitPrice));
}

/** A line after its own discount, before the bill's. */
export function netOf(money: Money, line: PricedLine): Big {
  const gross = grossOf(money, line);
  return gross.minus(reduction(money, line.discount, gross));
}

/** Turns a bill's lines into amounts, by the same steps as the server. */
export function price(money: Money, pricesIncludeTax: boolean, lines: PricedLine[], billDiscount?: Discount): Totals {
  const rows = lines.map((line) => {
    const gross = grossOf(money, line);
    return { rate: line.taxRate, gross, net: gross.minus(reduction(money, line.discount, gross)), tax: ZERO };
  });
  const subtotal = sum(rows, (row) => row.net);
  const offTheBill = reduction(money, billDiscount, subtotal);
  shareAmong(money, rows, offTheBill, (row, share) => {
    row.net = row.net.minus(share);
  });

  // Tax is rounded once per rate, as EN 16931 does, and then shared among that rate's lines.
  const rates = Array.from(
    groupByRate(rows, (row) => row.rate),
    ([rate, taxed]) => {
      const base = sum(taxed, (row) => row.net);
      return { taxed, tax: money.proportion(base, rate, pricesIncludeTax ? HUNDRED.plus(rate) : HUNDRED) };
    },
  );

  const amountsOf = ({ gross, net, tax }: Record<"gross" | "net" | "tax", Big>): Amounts => ({
    discount: gross.minus(net),
    tax,
    total: pricesIncludeTax ? net : net.plus(tax),
  });
  function byLine() {
    for (const { taxed, tax } of rates) {
      shareAmong(money, taxed, tax, (row, share) => {
        row.tax = share;
      });
    }
    return rows.map(amountsOf);
  }
  const gross = sum(rows, (row) => row.gross);
  return { ...amountsOf({ gross, net: subtotal.minus(offTheBill), tax: sum(rates, (rate) => rate.tax) }), byLine };
}

/** "7.5" and "7.50" are one rate. */
export function groupByRate<Line>(lines: Line[], rateOf: (line: Line) => string): Map<string, Line[]> {
  const groups = new Map<string, Line[]>();
  for (const line of lines) {
    const rate = decimal(rateOf(line)).toFixed();
    const group = groups.get(rate) ?? [];
    group.push(line);
    groups.set(rate, group);
  }
  return groups;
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
