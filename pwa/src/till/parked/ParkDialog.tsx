import { Alert, TextInput } from "@mantine/core";
import { useState } from "react";
import { limits } from "../../api/limits";
import { useStrings } from "../../language/strings";
import { isStoredValue } from "../../money/payments";
import { useCounter } from "../context";
import { Dialog } from "../frame/Dialog";
import { Form } from "../frame/Form";
import { focusFirstWithKeyboard } from "../frame/focus";
import { park, whyNotParked } from "./parking";
import { parkedStrings } from "./strings";

export function ParkDialog() {
  const t = useStrings(parkedStrings);
  const counter = useCounter();
  const [label, setLabel] = useState(counter.cart.get().label ?? "");
  const hindrance = whyNotParked(counter.cart.get());

  async function parkBill() {
    await park(counter, label.trim());
    counter.close();
    counter.notify(t("done"));
  }

  return (
    <Dialog title={t("park")}>
      <Form submit={t("park")} disabled={!!hindrance} onSubmit={parkBill}>
        {hindrance && <Alert color="yellow">{t(hindrance)}</Alert>}
        {!hindrance && counter.cart.get().payments.some(isStoredValue) && <Alert>{t("nothingTaken")}</Alert>}
        <TextInput
          {...focusFirstWithKeyboard}
          label={t("label")}
          placeholder={t("labelHint")}
          size="lg"
          maxLength={limits.nameLength}
          value={label}
          onChange={(event) => setLabel(event.currentTarget.value)}
        />
      </Form>
    </Dialog>
  );
}
