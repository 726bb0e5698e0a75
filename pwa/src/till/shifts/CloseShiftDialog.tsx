import { Alert, Text, TextInput } from "@mantine/core";
import { useLiveQuery } from "dexie-react-hooks";
import { useEffect, useEffectEvent, useState } from "react";
import { limits } from "../../api/limits";
import type { PaymentMethod } from "../../api/wire";
import { DecimalInput } from "../../controls/DecimalInput";
import { useStrings } from "../../language/strings";
import { useCounter } from "../context";
import { Dialog } from "../frame/Dialog";
import { Form } from "../frame/Form";
import { focusFirst } from "../frame/focus";
import { parkedBillsOf } from "../parked/parking";
import { usePrinter } from "../printing/usePrinter";
import { ReportDialog } from "./ReportDialog";
import { closeShift, type Shift } from "./shift";
import { shiftStrings } from "./strings";

const COUNTS = [
  { method: "cash", label: "countedCash" },
  { method: "card", label: "countedCard" },
  { method: "other", label: "countedOther" },
] as const;

/** A blind count: what was expected is not shown until the count has been recorded. */
export function CloseShiftDialog({ shift }: { shift: Shift }) {
  const t = useStrings(shiftStrings);
  const { engine, cashier, cart, money, show } = useCounter();
  const parked = useLiveQuery(async () => (await parkedBillsOf(engine.db)).length, [engine], 0);
  const [typed, setTyped] = useState<Partial<Record<PaymentMethod, string>>>({});
  const [note, setNote] = useState("");
  const openDrawer = useEffectEvent(usePrinter().openDrawer);
  useEffect(() => void openDrawer(), []);

  async function close() {
    const counted = COUNTS.flatMap(({ method }) =>
      typed[method] ? { method, amount: money.text(typed[method]) } : [],
    );
    show(<ReportDialog shift={await closeShift(engine, cashier, shift, counted, note.trim() || undefined)} />);
  }

  return (
    <Dialog title={t("close")}>
      <Form submit={t("close")} disabled={!typed.cash} onSubmit={close}>
        {parked > 0 && <Alert color="yellow">{t("parked", { count: parked })}</Alert>}
        {cart.get().lines.length > 0 && <Alert color="yellow">{t("openBill")}</Alert>}
        <Text c="dimmed">{t("countHelp")}</Text>
        {COUNTS.map(({ method, label }) => (
          <DecimalInput
            {...(method === "cash" ? focusFirst : { placeholder: t("optional") })}
            key={method}
            label={t(label)}
            size="lg"
            places={money.digits}
            value={typed[method]}
            onChange={(amount) => setTyped({ ...typed, [method]: amount })}
          />
        ))}
        <TextInput
          label={t("note")}
          placeholder={t("optional")}
          size="lg"
          maxLength={limits.noteLength}
          value={note}
          onChange={(event) => setNote(event.currentTarget.value)}
        />
      </Form>
    </Dialog>
  );
}
