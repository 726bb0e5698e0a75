import { Alert, Group } from "@mantine/core";
import { useState } from "react";
import type { Item } from "../../../api/wire";
import { useUnits } from "../../../catalogue/useUnits";
import { useStrings } from "../../../language/strings";
import { parseGs1 } from "../../../scanning/gs1";
import { resolveScan, type Scan } from "../../../scanning/resolveScan";
import { useCatalogue } from "../../kit/data/useCopy";
import { DialogButton } from "../../kit/forms/DialogButton";
import { useOffice } from "../../kit/session/context";
import { words } from "../../kit/words/words";
import { ItemForm } from "./ItemForm";
import { ItemPicker } from "./ItemPicker";
import { Scanner } from "./Scanner";
import { itemStrings } from "./strings";

/** Every way to name an item: a scanner, the camera, a typed code, or part of its name. */
export function ScanBar({ onAdd }: { onAdd(scan: Scan, isScanned: boolean): void }) {
  const t = useStrings(itemStrings);
  const w = useStrings(words);
  const { branch, engine } = useOffice();
  const units = useUnits(engine);
  const { catalogue } = useCatalogue();
  // They stay in sight until dealt with, since whoever scans a pallet is not looking at the screen.
  const [unknownCodes, setUnknownCodes] = useState<string[]>([]);
  const forget = (code: string) => setUnknownCodes((codes) => codes.filter((other) => other !== code));

  function itemFormFor(code: string) {
    const label = parseGs1(code, engine.clock.now().getUTCFullYear());
    const add = (item: Item) => {
      forget(code);
      // The copy has it only after the next pull, and the line needs its price and batches now.
      catalogue.put(item);
      onAdd({ item, batchNo: label?.batchNo, expiresOn: label?.expiresOn }, true);
    };
    return <ItemForm item={{ barcodes: [label?.gtin ?? code], tracksLots: !!label?.batchNo }} onSaved={add} />;
  }

  function typed(code: string): boolean {
    const scan = resolveScan(code, { catalogue, units, branch }, engine.clock.now());
    if (!("refused" in scan)) {
      onAdd(scan, true);
    }
    return !("refused" in scan);
  }

  return (
    <>
      <Scanner
        catalogue={catalogue}
        onUnknown={(code) => setUnknownCodes((codes) => [...new Set([...codes, code])])}
        onScan={(scan) => onAdd(scan, true)}
      >
        <ItemPicker
          aria-label={t("addItem")}
          placeholder={t("addItem")}
          size="md"
          flex={1}
          onCode={typed}
          onPick={(item) => onAdd({ item }, false)}
        />
      </Scanner>
      {unknownCodes.map((code) => (
        <Alert
          key={code}
          color="red"
          py="xs"
          withCloseButton
          closeButtonLabel={w("close")}
          onClose={() => forget(code)}
        >
          <Group justify="space-between" gap="xs" style={{ overflowWrap: "anywhere" }}>
            {t("unknownCode", { code })}
            <DialogButton label={t("newItem")} wide>
              {itemFormFor(code)}
            </DialogButton>
          </Group>
        </Alert>
      ))}
    </>
  );
}
