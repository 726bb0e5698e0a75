import { useUnits } from "../../../catalogue/useUnits";
import { resolveScan, type Scan } from "../../../scanning/resolveScan";
import { useCounter } from "../../context";

/** Reads a code as the counter would. */
export function useScannedItem(): (code: string) => Scan | undefined {
  const { engine, branch } = useCounter();
  const units = useUnits(engine);
  return (code) => {
    const result = resolveScan(
      code,
      { catalogue: engine.items.state.get().catalogue, units, branch },
      engine.clock.now(),
    );
    return "item" in result ? result : undefined;
  };
}
