import type Big from "big.js";
import type { Item, Tax, TaxGroup, TaxRate } from "../api/wire";
import { decimal, ZERO } from "./money";

/** A branch's tax groups, and the names of its single rates. */
export interface BranchTaxes {
  rates: TaxRate[];
  groups: TaxGroup[];
}

export type RateNames = (Pick<TaxRate, "name" | "percent"> & { archived?: boolean })[];

/** In a name that people type, case and outer spaces do not count. */
export function wordKey(word: string): string {
  return word.trim().toLowerCase();
}

/** The same for one tax wherever it is charged, and different for two taxes at one rate. */
export function taxKey({ name, percent, perUnit }: Tax): string {
  return JSON.stringify([wordKey(name), Number(percent), Number(perUnit)]);
}

/** What a line of this item names as its taxes: nothing, if it has a single rate that the customer pays. */
export function taxesOnLine(
  branch: BranchTaxes,
  item: Pick<Item, "taxRate" | "taxGroupId">,
  time: Date,
  exemptFrom: string[] = [],
): Tax[] | undefined {
  const group = branch.groups.find(({ id }) => id === item.taxGroupId);
  if (group) {
    return forCustomer(taxesAt(group, time), exemptFrom);
  }
  const name = exemptFrom.length > 0 && rateName(branch.rates, item.taxRate);
  const single = name ? forCustomer([{ name, percent: item.taxRate }], exemptFrom) : [];
  return single[0]?.exempt ? single : undefined;
}

export function taxesAt({ taxes, changes }: Pick<TaxGroup, "taxes" | "changes">, time: Date): Tax[] {
  return changes.findLast(({ startsAt }) => new Date(startsAt) <= time)?.taxes ?? taxes;
}

/** What the branch calls a single rate. */
export function rateName(rates: RateNames, percent: string): string | undefined {
  const named = rates.filter((rate) => decimal(rate.percent).eq(percent));
  return (named.find((rate) => !rate.archived) ?? named[0])?.name;
}

/** These taxes as a customer pays them who is exempt from the named ones. */
export function forCustomer(taxes: Tax[], exemptFrom: string[] = []): Tax[] {
  const exempt = exemptFrom.map(wordKey);
  return taxes.map((tax) => ({ ...tax, exempt: exempt.includes(wordKey(tax.name)) || undefined }));
}

/** What each tax comes to, unrounded, on units that cost `base` before tax. */
export function chargedOn(taxes: Tax[], base: Big, units: Big): Big[] {
  let soFar = base;
  return taxes.map(({ percent, perUnit = "0", compound, onTop, exempt }) => {
    const due = percent ? (compound ? soFar : base).times(percent).times("0.01") : units.times(perUnit);
    const amount = exempt ? ZERO : due;
    soFar = onTop ? soFar : soFar.plus(amount);
    return amount;
  });
}
