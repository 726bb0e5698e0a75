import { useState } from "react";
import type { Unit } from "../../api/wire";
import { DecimalInput } from "../../controls/DecimalInput";
import { useStrings } from "../../language/strings";
import type { Scan } from "../../scanning/resolveScan";
import { addLine, lineFor } from "../bill/cart";
import { isSensibleQuantity } from "../bill/quantity";
import { useCounter } from "../context";
import { Dialog } from "../frame/Dialog";
import { Form } from "../frame/Form";
import { focusFirst } from "../frame/focus";
import { amountQuestion, quantityQuestion } from "../frame/questions";
import { withAgeChecked } from "./age";
import { itemStrings } from "./strings";

interface Props {
  scan: Scan;
  asksPrice: boolean;
  /** The unit, if the item is sold by weight or volume. */
  weighedIn?: Unit;
}

/** Asks for what neither the catalogue nor the barcode could say. */
export function AskDialog({ scan, asksPrice, weighedIn }: Props) {
  const t = useStrings(itemStrings);
  const counter = useCounter();
  const { cart, money, close } = counter;
  const [price, setPrice] = useState<string>();
  const [quantity, setQuantity] = useState(weighedIn ? undefined : (scan.quantity ?? "1"));

  function add() {
    const line = lineFor(money, { ...scan, quantity }, price);
    cart.change(money, (before) => withAgeChecked(addLine(before, line), scan.item));
    close();
  }

  return (
    <Dialog title={scan.item.name}>
      <Form
        submit={t("add")}
        disabled={!isSensibleQuantity(quantity) || (asksPrice && !price)}
        question={(weighedIn && quantityQuestion(counter, quantity, weighedIn)) ?? amountQuestion(counter, price)}
        onSubmit={add}
      >
        {weighedIn && (
          <DecimalInput
            {...focusFirst}
            label={t("quantityIn", { unit: weighedIn.name })}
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
