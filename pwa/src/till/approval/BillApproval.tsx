import { Button, Group, Text, TextInput } from "@mantine/core";
import { useState } from "react";
import { limits } from "../../api/limits";
import type { Bill } from "../../api/wire";
import type { Formats } from "../../language/format";
import { language } from "../../language/language";
import { useStrings } from "../../language/strings";
import { decimal } from "../../money/money";
import { type Unlocked, useCounter } from "../context";
import { Problem } from "../frame/Form";
import { focusFirst, focusFirstWithKeyboard } from "../frame/focus";
import { useSaving } from "../frame/useSaving";
import { ParkDialog } from "../parked/ParkDialog";
import { Authorise } from "./Authorise";
import { BillGrounds } from "./BillGrounds";
import { type Concern, roleNeededFor } from "./concerns";
import { RequestStatus } from "./RequestStatus";
import { askForApproval, isSameBill, isUnanswered, type Request, withdrawRequest } from "./requests";
import { approvalStrings } from "./strings";

interface Props {
  bill: Bill;
  concerns: Concern[];
  request?: Request;
  onApprove(approver: Unlocked, reason: string): void;
}

/** Gets a bill approved: by a PIN on the spot, or by asking and waiting. */
export function BillApproval({ bill, concerns, request, onApprove }: Props) {
  const t = useStrings(approvalStrings);
  const counter = useCounter();
  const { cart, money, formats, show } = counter;
  const { save, problem } = useSaving();
  const [reason, setReason] = useState("");
  const isAboutThisBill = request && isSameBill(request.operation.body.bill, bill);
  const isWaiting = isAboutThisBill && isUnanswered(request);

  const words = (concern: Concern) => concernWords(concern, formats);
  const why = concerns.map(words).join(" ");
  // The server cannot tell the manager about expiry, so without a reason of the cashier's own the request says it.
  const note =
    reason.trim() ||
    concerns
      .filter(({ kind }) => kind === "expired")
      .map(words)
      .join("");

  async function withdraw() {
    await withdrawRequest(counter, request?.id);
    cart.change(money, (before) => ({ ...before, requestId: undefined }));
  }

  function payAnotherWay() {
    cart.change(money, (before) => ({
      ...before,
      payments: before.payments.filter(({ method }) => method !== "credit"),
    }));
  }

  const minor = { size: "lg", fz: "md", px: "xs", variant: "default" };
  return (
    <>
      <Authorise
        needs={roleNeededFor(concerns)}
        why={why}
        grounds={<BillGrounds bill={bill} payments={cart.get().payments} />}
        onApprove={(approver) => onApprove(approver, reason.trim() || why.slice(0, limits.noteLength))}
        onAsk={
          isWaiting || bill.lines.length === 0
            ? undefined
            : () => askForApproval(counter, bill, note.slice(0, limits.noteLength))
        }
      >
        {isAboutThisBill && <RequestStatus requestId={request.id} />}
        {request && !isAboutThisBill && request.state !== "rejected" && <Text>{t("changed")}</Text>}
        {isWaiting ? (
          <Text size="sm" c="dimmed">
            {t(request.state === "pending" ? "unsentHelp" : "waitingHelp")}
          </Text>
        ) : (
          <TextInput
            {...focusFirstWithKeyboard}
            label={t("reason")}
            placeholder={t("reasonHint")}
            size="lg"
            maxLength={limits.nameLength}
            value={reason}
            onChange={(event) => setReason(event.currentTarget.value)}
          />
        )}
      </Authorise>
      <Problem text={problem} />
      {isWaiting && (
        <Group grow preventGrowOverflow={false} gap="xs">
          <Button {...minor} {...focusFirst} onClick={() => show(<ParkDialog />)}>
            {t("park")}
          </Button>
          <Button {...minor} onClick={() => save(withdraw)}>
            {t("withdraw")}
          </Button>
        </Group>
      )}
      {decimal(bill.credit).gt(0) && (
        <Button {...minor} variant="subtle" onClick={payAnotherWay}>
          {t("payAnotherWay")}
        </Button>
      )}
    </>
  );
}

export function concernWords(concern: Concern, formats: Formats): string {
  const t = approvalStrings.in(language.get());
  if (concern.kind === "discount") {
    return t("discount", { percent: formats.percent(concern.percent) });
  }
  if (concern.kind === "unlisted") {
    return t("unlisted", { amount: formats.money(concern.most) });
  }
  return concern.kind === "expired" ? t("expired", concern) : t(concern.kind, concern);
}
