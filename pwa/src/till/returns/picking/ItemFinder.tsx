import { Stack, Text } from "@mantine/core";
import { useState } from "react";
import { useStrings } from "../../../language/strings";
import type { Scan } from "../../../scanning/resolveScan";
import { useClaimedScans } from "../../../scanning/useClaimedScans";
import { useCounter } from "../../context";
import { Choice } from "../../frame/Choice";
import { Lookup } from "../../frame/Lookup";
import { returnStrings } from "../strings";
import { useScannedItem } from "./useScannedItem";

const MOST_SHOWN = 6;

/** Finds an item by a scan or by its name, without putting it on the bill. Enter takes the first match. */
export function ItemFinder({ onFind }: { onFind(scan: Scan): unknown }) {
  const t = useStrings(returnStrings);
  const { engine } = useCounter();
  const scannedItem = useScannedItem();
  const [text, setText] = useState("");
  const matches = text.trim() ? engine.items.state.get().catalogue.search(text, { limit: MOST_SHOWN }) : [];

  function take(scan: Scan | undefined, given: string) {
    setText(scan ? "" : given);
    return scan && onFind(scan);
  }
  useClaimedScans((code) => take(scannedItem(code), code));

  return (
    <Stack gap="xs">
      <Lookup
        label={t("findItem")}
        value={text}
        onChange={setText}
        onSubmit={() => take(scannedItem(text) ?? (matches[0] && { item: matches[0] }), text)}
      />
      {text.trim() && matches.length === 0 && <Text c="dimmed">{t("noItem", { text })}</Text>}
      {matches.map((item) => (
        <Choice key={item.id} title={item.name} detail={item.sku} onClick={() => take({ item }, text)} />
      ))}
    </Stack>
  );
}
