import type Big from "big.js";
import type { Tax } from "../api/wire";
import { groupBy } from "./groupBy";
import { Money, max, ONE, sum, ZERO } from "./money";
import { chargedOn, forCustomer, taxKey } from "./taxes";

/** Taking tax out of a price divides, and only that is inexact. It is done far finer than its sums are read. */
const FINEST = new Money(24);
const FINE = new Money(12);

/** A line that names its taxes, and comes to `net` after its offers and discounts. */
export interface NamedLine {
  taxes: Tax[];
  net: Big;
  units: Big;
}

/** One tax on one line. `relief` came off a price that includes tax, because the customer is exempt. */
interface Part {
  tax: Tax;
  amount: Big;
  relief: Big;
}

/** Taxes the lines as the server's `NamedTaxes` does. Each tax is rounded once on the whole bill, then shared. */
export function taxByName(money: Money, included: boolean, lines: NamedLine[]) {
  const isAdded = (tax: Tax) => !included || tax.onTop;
  const exact = lines.map(({ taxes, net, units }) => {
    const perUnit = included ? leastPrice(taxes, units) : ZERO;
    // No discount reaches what is owed on each unit.
    const price = max(net, money.round(perUnit));
    const base = included
      ? FINEST.proportion(max(price.minus(perUnit), ZERO), ONE, withinPrice(taxes, ONE, ZERO).plus(ONE))
      : price;
    const charged = chargedOn(taxes, base, units);
    const inFull = chargedOn(forCustomer(taxes), base, units);
    const parts = taxes.map((tax, index): Part => {
      const amount = charged[index] ?? ZERO;
      return { tax, amount, relief: isAdded(tax) ? ZERO : (inFull[index] ?? ZERO).minus(amount) };
    });
    return { price, parts };
  });

  const allParts = exact.flatMap((line) => line.parts);
  for (const pool of groupBy(allParts, (part) => taxKey(part.tax)).values()) {
    roundOnce(money, pool, "amount");
    roundOnce(money, pool, "relief");
  }
  return exact.map(({ price, parts }) => {
    const relieved = max(price.minus(sum(parts, (part) => part.relief)), ZERO);
    const added = sum(parts, (part) => (isAdded(part.tax) ? part.amount : ZERO));
    return { parts, tax: sum(parts, (part) => part.amount), total: relieved.plus(added) };
  });
}

/** As few lines as come to the same taxes and the same total, since sharing among many is what takes the time. */
export function merged(included: boolean, lines: NamedLine[]): NamedLine[] {
  const alike = [...groupBy(lines, (line) => JSON.stringify(line.taxes)).values()];
  if (included && dependsOnShares(alike.flatMap(([first]) => first.taxes))) {
    return lines;
  }
  return alike.flatMap((group) => {
    const [{ taxes }] = group;
    const least = included ? leastPrice(taxes, ONE) : ZERO;
    return least.gt(0) && group.some(({ net, units }) => net.lt(least.times(units)))
      ? group
      : { taxes, net: sum(group, (line) => line.net), units: sum(group, (line) => line.units) };
  });
}

/** A line's relief stops at its own price, and one tax may be on top of some prices and within others. */
function dependsOnShares(taxes: Tax[]): boolean {
  const within = taxes.filter((tax) => !tax.onTop).map(taxKey);
  return taxes.some((tax) => tax.exempt || (tax.onTop && within.includes(taxKey(tax))));
}

/** What a price that includes tax holds for these units, however far it is reduced. */
export function leastPrice(taxes: Tax[], units: Big): Big {
  return withinPrice(taxes, ZERO, units);
}

function withinPrice(taxes: Tax[], base: Big, units: Big): Big {
  const within = forCustomer(taxes.filter((tax) => !tax.onTop));
  return sum(chargedOn(within, base, units), (amount) => amount);
}

function roundOnce(money: Money, pool: Part[], figure: "amount" | "relief") {
  const rounded = money.round(FINE.round(sum(pool, (part) => part[figure])));
  const weights = pool.map((part) => FINE.round(part[figure]));
  const shares = money.share(rounded, weights);
  for (const [index, part] of pool.entries()) {
    part[figure] = shares[index] ?? ZERO;
  }
}
