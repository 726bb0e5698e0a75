import { Button, Group, Stack, Text } from "@mantine/core";
import type { Sale, SaleLine, Schemas } from "../../../api/wire";
import { quantityIn } from "../../../language/format";
import { useStrings } from "../../../language/strings";
import { decimal, min } from "../../../money/money";
import { NO_PORTION, refundOf, returnableQuantity } from "../../../money/refund";
import { useClaimedScans } from "../../../scanning/useClaimedScans";
import { useCounter } from "../../context";
import { returnStrings } from "../strings";
import { type Picked, ReturnRow } from "./ReturnRow";
import { useScannedItem } from "./useScannedItem";

/** By the number of the sale's line. */
export type Picks = Record<number, Picked | undefined>;

export function returnLinesOf(sale: Sale, picks: Picks, isSpoiled: boolean): Schemas["ReturnLine"][] {
  return sale.lines.flatMap(({ line }) => {
    const { quantity, writesOff = isSpoiled } = picks[line] ?? {};
    return quantity && decimal(quantity).gt(0) ? { line, quantity, restock: !writesOff } : [];
  });
}

interface Props {
  sale: Sale;
  picks: Picks;
  isSpoiled: boolean;
  onChange(picks: Picks): void;
}

/** What can still come back of a sale, to be tapped or scanned. */
export function SoldLines({ sale, picks, isSpoiled, onChange }: Props) {
  const t = useStrings(returnStrings);
  const { money, formats, unitOf, notify } = useCounter();
  const scannedItem = useScannedItem();
  const lines = sale.lines.filter((line) => returnableQuantity(line).gt(0));
  const pickedOf = ({ line }: SaleLine) => decimal(picks[line]?.quantity ?? "0");

  useClaimedScans((code) => {
    const scan = scannedItem(code);
    const isScanned = ({ itemId, packSize = "1" }: SaleLine) =>
      itemId === scan?.item.id && decimal(packSize).eq(scan.pack?.size ?? "1");
    const sold = lines.find((line) => isScanned(line) && pickedOf(line).lt(returnableQuantity(line)));
    if (!sold) {
      return notify(t("notOnSale"), "problem");
    }
    const quantity = min(pickedOf(sold).plus(scan?.quantity ?? 1), returnableQuantity(sold)).toFixed();
    onChange({ ...picks, [sold.line]: { ...picks[sold.line], quantity } });
  });

  function pickAll() {
    const all = lines.map((line) => [line.line, { ...picks[line.line], quantity: returnableQuantity(line).toFixed() }]);
    onChange(Object.fromEntries(all));
  }

  function refundFor(line: SaleLine) {
    const quantity = pickedOf(line).gt(0) ? pickedOf(line) : returnableQuantity(line);
    return formats.money(refundOf(money, line, line.returned ?? NO_PORTION, quantity.toFixed()).total);
  }

  return (
    <Stack gap="xs">
      <Group justify="space-between" wrap="nowrap" gap="xs">
        <Text c="dimmed">{t("tapItems")}</Text>
        <Button h={48} px="xs" flex="none" variant="subtle" onClick={pickAll}>
          {t("returnAll")}
        </Button>
      </Group>
      {lines.map((line, index) => (
        <ReturnRow
          key={line.line}
          line={line}
          detail={[
            t("canReturn", { quantity: quantityIn(formats, returnableQuantity(line), unitOf(line)) }),
            ...(line.savings ?? []).map(({ name }) => name),
          ].join(" · ")}
          figure={refundFor(line)}
          most={returnableQuantity(line)}
          picked={picks[line.line]}
          isSpoiled={isSpoiled}
          isFirst={index === 0}
          onPick={(picked) => onChange({ ...picks, [line.line]: picked })}
        />
      ))}
    </Stack>
  );
}
