import { useCallback } from "react";
import type { BillLine, Unit } from "../api/wire";
import { useUnits } from "../catalogue/useUnits";
import { usualMeasureIn } from "../policy/unusual";
import { useStorePart } from "../state/useStore";
import type { SyncEngine } from "../sync/SyncEngine";

/** The unit in which a line is weighed or measured. Nothing for one that is counted, as packs are. */
export type UnitOf = (line: Pick<BillLine, "itemId" | "packSize">) => Unit | undefined;

export function useUnitOf(engine: SyncEngine): UnitOf {
  const units = useUnits(engine);
  const isLoaded = useStorePart(engine.items.state, ({ loaded }) => loaded);
  return useCallback(
    ({ itemId, packSize }) => {
      const item = isLoaded && !packSize ? engine.items.state.get().catalogue.get(itemId) : undefined;
      const unit = units.get(item?.unitId ?? "");
      return unit && (unit.fractional || usualMeasureIn(unit)) ? unit : undefined;
    },
    [engine, units, isLoaded],
  );
}
