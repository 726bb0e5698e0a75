import type { Customer } from "../../api/wire";
import type { Catalogue } from "../../catalogue/Catalogue";
import { readBranchTaxes } from "../../catalogue/useBranchTaxes";
import type { BranchTaxes } from "../../money/taxes";
import type { DeviceDatabase } from "../../sync/database";

/** What a bill's price depends on besides its offers. It is all in memory, so that a scan is priced at once. */
export interface Facts {
  catalogue: Catalogue;
  taxes: BranchTaxes;
  /** The ids of those that come in fractions. */
  weighedUnits: Set<string>;
  /** By id, only those who have a group or an exemption. */
  customers: Map<string | undefined, Customer>;
}

export async function readFacts(db: DeviceDatabase): Promise<Omit<Facts, "catalogue">> {
  const [taxes, units, inGroups, exempt] = await Promise.all([
    readBranchTaxes(db),
    db.units.toArray(),
    db.customers.where("customerGroup").above("").toArray(),
    db.customers.orderBy("exemptFrom").toArray(),
  ]);
  return {
    taxes,
    weighedUnits: new Set(units.filter((unit) => unit.fractional).map((unit) => unit.id)),
    customers: new Map([...inGroups, ...exempt].map((customer) => [customer.id, customer])),
  };
}
