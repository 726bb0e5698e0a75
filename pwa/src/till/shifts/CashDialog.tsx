import { useState } from "react";
import { DecimalInput } from "../../controls/DecimalInput";
import { useStrings } from "../../language/strings";
import { decimal } from "../../money/money";
import { useCounter } from "../context";
import { Dialog } from "../frame/Dialog";
import { Form } from "../frame/Form";
import { focusFirst } from "../frame/focus";
import { usePrinter } from "../printing/usePrinter";
import { ReasonField } from "../sales/ReasonField";
import type { Shift } from "./shift";
import { shiftStrings } from "./strings";

export function CashDialog({ shift, direction }: { shift: Shift; direction: "cashIn" | "cashOut" }) {
  const t = useStrings(shiftStrings);
  const { engine, cashier, money, close, notify } = useCounter();
  const { openDrawer } = usePrinter();
  const [typed, setTyped] = useState<string>();
  const [reason, setReason] = useState("");
  const amount = decimal(typed ?? "0").times(direction === "cashIn" ? 1 : -1);

  async function record() {
    const body = { shiftId: shift.id, amount: money.text(amount), reason: reason.trim() };
    await engine.enqueue({ type: "shift.cash", actor: cashier, body });
    close();
    notify(t("recorded"));
    void openDrawer();
  }

  return (
    <Dialog title={t(direction)}>
      <Form submit={t("record")} disabled={amount.eq(0) || !reason.trim()} onSubmit={record}>
        <DecimalInput
          {...focusFirst}
          label={t("amount")}
          size="lg"
          required
          places={money.digits}
          value={typed}
          onChange={setTyped}
        />
        <ReasonField value={reason} onChange={setReason} />
      </Form>
    </Dialog>
  );
}
