import { Button } from "@mantine/core";
import { useRef, useState } from "react";
import { useStrings } from "../../language/strings";
import { decimal, sum } from "../../money/money";
import type { Way } from "../../money/payments";
import { refundLines, returnableQuantity } from "../../money/refund";
import { atLeast } from "../../policy/roles";
import { returnNeeds } from "../../policy/voidPolicy";
import { Authorise } from "../approval/Authorise";
import { type Unlocked, useCounter } from "../context";
import { Dialog } from "../frame/Dialog";
import { Form } from "../frame/Form";
import { focusFirst, hasKeyboard } from "../frame/focus";
import { WayPicker } from "../pay/WayPicker";
import { askForRefund } from "./askedRefunds";
import { ReasonField } from "./ReasonField";
import { RefundedDialog } from "./RefundedDialog";
import { type Picked, ReturnRow } from "./ReturnRow";
import { refundPayments } from "./refund";
import { saleStrings } from "./strings";
import type { TillSale } from "./tillSale";

export function ReturnDialog({ sale }: { sale: TillSale }) {
  const t = useStrings(saleStrings);
  const counter = useCounter();
  const { engine, branch, cashier, shift, money, formats, show, close, notify } = counter;
  const [picked, setPicked] = useState<Record<number, Picked>>({});
  const [reason, setReason] = useState("");
  const paid = sale.payments.find(({ method, way }) => method !== "credit" && way !== "exchange");
  const [way, setWay] = useState<Way>({ method: paid?.method ?? "cash", way: paid?.way });
  const reasonField = useRef<HTMLInputElement>(null);
  const [isAuthorising, setAuthorising] = useState(false);

  const lines = sale.lines.flatMap(({ line }) => {
    const { quantity, writesOff } = picked[line] ?? {};
    return quantity && decimal(quantity).gt(0) ? { line, quantity, restock: !writesOff } : [];
  });
  const refunds = refundLines(money, sale, lines) ?? [];
  const total = money.text(sum(refunds, (refund) => refund.total));
  const payments = refundPayments(counter, sale, total, way.method).map((payment) =>
    payment.method === way.method ? { ...payment, ...way } : payment,
  );
  const body = { saleId: sale.id, reason: reason.trim(), lines, total, payments, shiftId: shift?.id };
  const needs = returnNeeds(branch.policy, sale.occurredAt, engine.clock.now());

  async function refund(approver?: Unlocked) {
    const approval = approver && { approver, reason: body.reason };
    const entry = await engine.enqueue({ type: "sale.return", actor: cashier, body, approval });
    show(<RefundedDialog entry={entry} sale={sale} />);
  }

  async function ask() {
    await askForRefund(engine, { type: "sale.return", actor: cashier, body }, sale);
    close();
    notify(t("returnSent"));
  }

  function pickAll() {
    const all = sale.lines.map((line) => [
      line.line,
      { ...picked[line.line], quantity: returnableQuantity(line).toFixed() },
    ]);
    setPicked(Object.fromEntries(all));
    if (hasKeyboard) {
      reasonField.current?.focus();
    }
  }

  const shown = { number: sale.number, total: formats.money(total), reason };
  return (
    <Dialog title={t("returnTitle", shown)}>
      {isAuthorising ? (
        <Authorise needs={needs} why={t("returnWhy", shown)} onApprove={refund} onAsk={ask} />
      ) : (
        <Form
          submit={t("refund", shown)}
          disabled={refunds.length === 0 || !body.reason}
          onSubmit={() => (atLeast(cashier.role, needs) ? refund() : setAuthorising(true))}
        >
          <Button {...focusFirst} size="lg" fz="md" variant="default" onClick={pickAll}>
            {t("returnAll")}
          </Button>
          {sale.lines.map((line) => (
            <ReturnRow
              key={line.line}
              line={line}
              picked={picked[line.line] ?? {}}
              onPick={(next) => setPicked({ ...picked, [line.line]: next })}
            />
          ))}
          {payments.some((payment) => payment.method !== "credit") && <WayPicker value={way} onChange={setWay} />}
          <ReasonField ref={reasonField} value={reason} onChange={setReason} />
        </Form>
      )}
    </Dialog>
  );
}
