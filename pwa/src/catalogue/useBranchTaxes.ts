import { useLiveQuery } from "dexie-react-hooks";
import type { BranchTaxes } from "../money/taxes";
import type { DeviceDatabase } from "../sync/database";
import type { SyncEngine } from "../sync/SyncEngine";

export const NO_TAXES_YET: BranchTaxes = { rates: [], groups: [] };

export async function readBranchTaxes(db: DeviceDatabase): Promise<BranchTaxes> {
  const [rates, groups] = await Promise.all([db.taxRates.toArray(), db.taxGroups.toArray()]);
  return { rates, groups };
}

export function useBranchTaxes(engine: SyncEngine): BranchTaxes {
  return useLiveQuery(() => readBranchTaxes(engine.db), [engine], NO_TAXES_YET);
}
