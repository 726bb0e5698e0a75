import { useLiveQuery } from "dexie-react-hooks";
import type { Unit } from "../api/wire";
import type { SyncEngine } from "../sync/SyncEngine";

export const NO_UNITS_YET: ReadonlyMap<string, Unit> = new Map();

/** The branch's units, by id. */
export function useUnits(engine: SyncEngine): ReadonlyMap<string, Unit> {
  return useLiveQuery(
    async () => new Map((await engine.db.units.toArray()).map((unit) => [unit.id, unit])),
    [engine],
    NO_UNITS_YET,
  );
}
