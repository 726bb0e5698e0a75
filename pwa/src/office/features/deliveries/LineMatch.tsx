import { Button, Group, Text } from "@mantine/core";
import { ArrowRight } from "lucide-react";
import type { Item } from "../../../api/wire";
import { DecimalInput } from "../../../controls/DecimalInput";
import { useStrings } from "../../../language/strings";
import { decimal } from "../../../money/money";
import { useCatalogue } from "../../kit/data/useCopy";
import { DialogButton } from "../../kit/forms/DialogButton";
import { Named } from "../../kit/frame/Named";
import { useOffice } from "../../kit/session/context";
import { ItemForm } from "../items/ItemForm";
import { ItemPicker } from "../items/ItemPicker";
import classes from "./deliveries.module.css";
import { isDelivered, isUnmatched, type MatchedLine } from "./receiptOf";
import { deliveryStrings } from "./strings";

interface Props {
  line: MatchedLine;
  price(amount: string): string;
  onChange(match: Pick<MatchedLine, "itemId" | "packSize" | "isByHand">): void;
}

export function LineMatch({ line, price, onChange }: Props) {
  const { formats } = useOffice();
  const { name, quantity, unitCost, coded, supplierCode } = line;
  const charge = [formats.quantity(quantity), unitCost && price(unitCost)].filter(Boolean).join(" × ");
  return (
    <fieldset aria-label={name} className={classes.line}>
      <div>
        <Named name={name} details={[coded && supplierCode, charge]} />
      </div>
      <Match line={line} onChange={onChange} />
    </fieldset>
  );
}

function Match({ line, onChange }: Omit<Props, "price">) {
  const t = useStrings(deliveryStrings);
  const { catalogue } = useCatalogue();
  const item = catalogue.get(line.itemId ?? "");
  const choose = (itemId?: string, packSize?: string) => onChange({ itemId, packSize, isByHand: true });

  function add(made: Item) {
    // The copy has it only after the next pull.
    catalogue.put(made);
    choose(made.id);
  }

  if (!isDelivered(line)) {
    return (
      <Text inherit c="dimmed">
        {t(decimal(line.quantity).lt(0) ? "asDiscount" : "nothingCame")}
      </Text>
    );
  }
  if (isUnmatched(line)) {
    return (
      <Group gap="xs">
        <ItemPicker aria-label={t("whichItem", { name: line.name })} flex="1 1 200px" onPick={({ id }) => choose(id)} />
        <DialogButton label={t("newItem")} wide>
          <ItemForm item={{ name: line.name, barcodes: line.barcode ? [line.barcode] : [] }} onSaved={add} />
        </DialogButton>
        <Button variant="default" onClick={() => choose()}>
          {t("notStock")}
        </Button>
      </Group>
    );
  }
  return (
    <Group gap="xs">
      <ArrowRight size={16} aria-hidden />
      <div style={{ flex: "1 1 100px" }}>
        {line.itemId ? <Named name={item?.name ?? line.name} details={[item?.sku]} /> : t("asFreight")}
      </div>
      {line.itemId && (
        <DecimalInput
          label={t("unitsInEach")}
          size="xs"
          w={130}
          placeholder="1"
          places={3}
          value={line.packSize}
          onChange={(packSize) => choose(line.itemId, packSize)}
        />
      )}
      <Button variant="subtle" size="compact-sm" onClick={() => onChange({ itemId: undefined, packSize: undefined })}>
        {t("change")}
      </Button>
    </Group>
  );
}
