import { Button } from "@mantine/core";
import { type ReactNode, useState } from "react";
import { limits } from "../../api/limits";
import type { Payment } from "../../api/wire";
import { useStrings } from "../../language/strings";
import { Authorise } from "../approval/Authorise";
import { type Unlocked, useCounter } from "../context";
import { Form, Problem } from "../frame/Form";
import { vouchedFor } from "../pay/postSale";
import { payStrings } from "../pay/strings";
import { concernOf } from "./drawing";
import type { Holding } from "./lookUp";
import { cardStrings } from "./strings";

interface Props {
  holding: Holding;
  /** What the same card or points already pay of this bill. */
  onBill: Payment[];
  /** None while what is typed cannot be paid. */
  payment?: Payment;
  onRetry(): void;
  children: ReactNode;
}

/** Puts a payment by card or points on the bill. Nothing is taken from either until the bill is paid. */
export function DrawForm({ holding, onBill, payment, onRetry, children }: Props) {
  const t = useStrings(cardStrings);
  const payWords = useStrings(payStrings);
  const counter = useCounter();
  const { branch, cart, money, formats, showPay } = counter;
  const [isAuthorising, setAuthorising] = useState(false);
  const concern = payment && concernOf(counter, holding, onBill, payment.amount);
  const amount = formats.money(payment?.amount ?? "0");
  const why = concern && t(concern, { amount, limit: formats.money(branch.policy.offlineCardLimit ?? "0") });

  function draw(approver?: Unlocked) {
    if (payment) {
      if (approver && why) {
        vouchedFor.set(payment, { approver, reason: why });
      }
      cart.change(money, (before) => ({ ...before, payments: [...before.payments, payment] }));
      showPay();
    }
  }

  if (cart.get().payments.length >= limits.partPayments) {
    return <Problem text={payWords("tooMany")} />;
  }
  if (isAuthorising && concern) {
    return (
      <Authorise needs="store_manager" why={why} onApprove={draw}>
        {concern === "overOfflineLimit" && (
          <Button size="lg" fz="md" variant="default" onClick={onRetry}>
            {t("retry")}
          </Button>
        )}
        <Button size="lg" fz="md" variant="subtle" onClick={() => setAuthorising(false)}>
          {t("changeAmount")}
        </Button>
      </Authorise>
    );
  }
  return (
    <Form
      submit={t("pay", { amount })}
      disabled={!payment}
      focusSubmit
      onSubmit={() => (concern ? setAuthorising(true) : draw())}
    >
      {children}
    </Form>
  );
}
