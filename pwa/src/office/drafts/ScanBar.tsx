import { useStrings } from "../../language/strings";
import { resolveScan, type Scan } from "../../scanning/resolveScan";
import { ItemPicker } from "../catalogue/ItemPicker";
import { useCatalogue } from "../catalogue/useCopy";
import { useOffice } from "../session/context";
import { Scanner } from "./Scanner";
import { draftStrings } from "./strings";

/** Every way to name an item: a scanner, the camera, a typed code, or part of its name. */
export function ScanBar({ onAdd }: { onAdd(scan: Scan, isScanned: boolean): void }) {
  const t = useStrings(draftStrings);
  const { branch, engine } = useOffice();
  const { catalogue } = useCatalogue();

  function typed(code: string): boolean {
    const scan = resolveScan(code, catalogue, branch.scaleLayouts, engine.clock.now());
    if (!("refused" in scan)) {
      onAdd(scan, true);
    }
    return !("refused" in scan);
  }

  return (
    <Scanner catalogue={catalogue} onScan={(scan) => onAdd(scan, true)}>
      <ItemPicker
        aria-label={t("addItem")}
        placeholder={t("addItem")}
        size="md"
        flex={1}
        onCode={typed}
        onPick={(item) => onAdd({ item }, false)}
      />
    </Scanner>
  );
}
