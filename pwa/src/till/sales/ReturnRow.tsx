import { Checkbox, Group, Stack, Text } from "@mantine/core";
import type { SaleLine } from "../../api/wire";
import { DecimalInput } from "../../controls/DecimalInput";
import { useStrings } from "../../language/strings";
import { returnableQuantity } from "../../money/refund";
import { useQuantityPlaces } from "../bill/quantity";
import { useCounter } from "../context";
import { saleStrings } from "./strings";

export interface Picked {
  quantity?: string;
  writesOff?: boolean;
}

/** How much of one sold line comes back, and whether it can be sold again. */
export function ReturnRow({ line, picked, onPick }: { line: SaleLine; picked: Picked; onPick(picked: Picked): void }) {
  const t = useStrings(saleStrings);
  const { formats } = useCounter();
  const places = useQuantityPlaces(line);
  const left = returnableQuantity(line);
  const quantity = formats.quantity(left);
  return (
    <Group wrap="nowrap" align="start">
      <Stack gap={2} flex={1} miw={0}>
        <Text fw={600} dir="auto" ta="left" style={{ overflowWrap: "anywhere" }}>
          {line.name}
        </Text>
        <Text size="sm" c="dimmed">
          {left.gt(0) ? t("canReturn", { quantity }) : t("nothingLeft")}
        </Text>
        {picked.quantity && left.gt(0) && (
          <Checkbox
            mt={6}
            size="md"
            label={t("writeOff")}
            checked={!!picked.writesOff}
            onChange={(event) => onPick({ ...picked, writesOff: event.currentTarget.checked })}
          />
        )}
      </Stack>
      <DecimalInput
        aria-label={t("returnQuantity", { name: line.name })}
        placeholder="0"
        size="lg"
        w={104}
        places={places}
        disabled={left.lte(0)}
        value={picked.quantity}
        error={picked.quantity && left.lt(picked.quantity) && t("tooMany", { quantity })}
        onChange={(typed) => onPick({ ...picked, quantity: typed })}
      />
    </Group>
  );
}
