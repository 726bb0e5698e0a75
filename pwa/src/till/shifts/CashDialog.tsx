import { Button, Group } from "@mantine/core";
import { useState } from "react";
import { DecimalInput } from "../../controls/DecimalInput";
import { useStrings } from "../../language/strings";
import { decimal } from "../../money/money";
import { Authorise } from "../approval/Authorise";
import { type Unlocked, useCounter } from "../context";
import { Dialog } from "../frame/Dialog";
import { Form } from "../frame/Form";
import { focusFirst } from "../frame/focus";
import { amountQuestion } from "../frame/questions";
import { usePrinter } from "../printing/usePrinter";
import { askAboutCashOut, unansweredNote } from "./cashOut";
import { ReasonField } from "./ReasonField";
import type { Shift } from "./shift";
import { shiftStrings } from "./strings";

const REASONS = { cashIn: ["moreChange", "fromSafe"], cashOut: ["toSafe", "supplier", "expense"] } as const;

export function CashDialog({ shift, direction }: { shift: Shift; direction: "cashIn" | "cashOut" }) {
  const t = useStrings(shiftStrings);
  const counter = useCounter();
  const { engine, cashier, money, formats, close, notify } = counter;
  const { openDrawer } = usePrinter();
  const [typed, setTyped] = useState<string>();
  const [reason, setReason] = useState("");
  const [needsManager, setNeedsManager] = useState(false);
  const amount = decimal(typed ?? "0");

  async function record(approver?: Unlocked) {
    const signed = direction === "cashIn" ? amount : amount.neg();
    const body = { shiftId: shift.id, amount: money.text(signed), reason: reason.trim() };
    const approval = approver && { approver, reason: body.reason };
    await engine.enqueue({ type: "shift.cash", actor: cashier, body, approval }, async () => {
      if (approver) {
        await unansweredNote.write(engine.db, undefined);
      }
    });
    close();
    notify(t("recorded"));
    void openDrawer();
  }

  async function submit() {
    if (direction === "cashOut" && (await askAboutCashOut(counter, shift, amount))) {
      setNeedsManager(true);
    } else {
      await record();
    }
  }

  return (
    <Dialog title={t(direction)}>
      {needsManager ? (
        <Authorise
          needs="store_manager"
          why={t("cashOutWhy", { name: cashier.displayName, amount: formats.money(amount), reason })}
          onApprove={record}
        />
      ) : (
        <Form
          submit={t("record")}
          disabled={amount.eq(0) || !reason.trim()}
          question={amountQuestion(counter, typed)}
          onSubmit={submit}
        >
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
          <Group gap={6} wrap="nowrap">
            {REASONS[direction].map((name) => (
              <Button
                key={name}
                h={48}
                px={6}
                flex={1}
                styles={{ label: { whiteSpace: "normal", lineHeight: 1.2 } }}
                variant={reason === t(name) ? "filled" : "default"}
                aria-pressed={reason === t(name)}
                onClick={() => setReason(t(name))}
              >
                {t(name)}
              </Button>
            ))}
          </Group>
        </Form>
      )}
    </Dialog>
  );
}
