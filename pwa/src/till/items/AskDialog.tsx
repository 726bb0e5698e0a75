import { useState } from "react";
import { DecimalInput } from "../../controls/DecimalInput";
import { useStrings } from "../../language/strings";
import type { Scan } from "../../scanning/resolveScan";
import { addLine, lineFor } from "../bill/cart";
import { isSensibleQuantity } from "../bill/quantity";
import { useCounter } from "../context";
import { Dialog } from "../frame/Dialog";
import { Form } from "../frame/Form";
import { focusFirst } from "../frame/focus";
import { itemStrings } from "./strings";

interface Props {
  scan: Scan;
  asksPrice: boolean;
  /** The unit, if the item is sold by weight or volume. */
  weighedIn?: string;
}

/** Asks for what neither the catalogue nor the barcode could say. */
export function AskDialog({ scan, asksPrice, weighedIn }: Props) {
  const t = useStrings(itemStrings);
  const { cart, money, close } = useCounter();
  const [price, setPrice] = useState<string>();
  const [quantity, setQuantity] = useState(weighedIn ? undefined : (scan.quantity ?? "1"));

  function add() {
    cart.change(money, (before) => addLine(before, lineFor(money, { ...scan, quantity }, price)));
    close();
  }

  return (
    <Dialog title={scan.item.name}>
      <Form submit={t("add")} disabled={!isSensibleQuantity(quantity) || (asksPrice && !price)} onSubmit={add}>
        {weighedIn && (
          <DecimalInput
            {...focusFirst}
            label={t("quantityIn", { unit: weighedIn })}
            required
            size="lg"
            places={3}
            value={quantity}
            onChange={setQuantity}
          />
        )}
        {asksPrice && (
          <DecimalInput
            {...(!weighedIn && focusFirst)}
            label={t("price")}
            required
            size="lg"
            places={money.digits}
            value={price}
            onChange={setPrice}
          />
        )}
      </Form>
    </Dialog>
  );
}
