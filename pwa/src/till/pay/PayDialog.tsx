import { Alert, CloseButton, Group, Text } from "@mantine/core";
import { useLiveQuery } from "dexie-react-hooks";
import { useState } from "react";
import type { Bill, Payment } from "../../api/wire";
import { shopWords } from "../../language/shopWords";
import { useStrings } from "../../language/strings";
import { leftToPay } from "../../money/payments";
import { useStore } from "../../state/useStore";
import { BillApproval } from "../approval/BillApproval";
import { concernsOf } from "../approval/concerns";
import { isSameBill, type Request, requestOf } from "../approval/requests";
import { approvalStrings } from "../approval/strings";
import { billOf, type Cart } from "../bill/cart";
import { type Unlocked, useCounter } from "../context";
import { accountOf, type CustomerAccount } from "../customers/account";
import { Dialog } from "../frame/Dialog";
import { Figure } from "../frame/Figure";
import { Form } from "../frame/Form";
import { saleFromEntry } from "../sales/tillSale";
import { PaidDialog } from "./PaidDialog";
import { postSale } from "./postSale";
import { payStrings } from "./strings";
import { TenderForm } from "./TenderForm";

/** A PIN approval. It lives only as long as the dialog, and fits only the bill that the approver saw. */
interface PinApproval {
  approver: Unlocked;
  reason: string;
  bill: Bill;
}

export function PayDialog() {
  const t = useStrings(payStrings);
  const { engine, cart: openCart } = useCounter();
  const cart = useStore(openCart);
  const { customerId, requestId } = cart;
  const facts = useLiveQuery(
    async () => ({ account: await accountOf(engine.db, customerId), request: await requestOf(engine, requestId) }),
    [engine, customerId, requestId],
  );
  return (
    facts &&
    cart.lines.length > 0 && (
      <Dialog title={t("title")}>
        <PaySteps cart={cart} {...facts} />
      </Dialog>
    )
  );
}

function PaySteps({ cart, account, request }: { cart: Cart; account?: CustomerAccount; request?: Request }) {
  const t = useStrings(payStrings);
  const approvalWords = useStrings(approvalStrings);
  const counter = useCounter();
  const { money, formats, show } = counter;
  const [byPin, setByPin] = useState<PinApproval>();

  /** Where the bill would stand with these payments. */
  function judge(payments: Payment[]) {
    const bill = billOf(counter, { ...cart, payments });
    const concerns = concernsOf(counter, cart.lines, bill, account);
    // Credit within the limit needs nobody's say, so a PIN given for a discount outlasts it.
    const isCreditAtIssue = concerns.some((concern) => "customer" in concern);
    const approval =
      byPin && isSameBill(byPin.bill, isCreditAtIssue ? bill : { ...bill, credit: byPin.bill.credit })
        ? byPin
        : undefined;
    const answered =
      request?.state === "applied" && isSameBill(request.operation.body.bill, bill) ? request : undefined;
    const isCleared = concerns.length === 0 || !!approval || !!answered;
    return { bill, concerns, approval, answered, isCleared, isCreditAtIssue };
  }

  async function complete(payments: Payment[]) {
    const { approval, answered, isCreditAtIssue } = judge(payments);
    const entry = await postSale(counter, {
      payments,
      approval,
      creditOverride: (approval && isCreditAtIssue) || undefined,
      approvalRequestId: answered?.id,
      customerName: account?.customer.name,
    });
    show(<PaidDialog sale={saleFromEntry(counter, entry, account?.customer)} />);
  }

  async function take(payment: Payment, settles: boolean) {
    const payments = [...cart.payments, payment];
    if (settles && judge(payments).isCleared) {
      await complete(payments);
    } else {
      counter.cart.change(money, (before) => ({ ...before, payments }));
    }
  }

  const { bill, concerns, approval, answered, isCleared } = judge(cart.payments);
  if (!isCleared) {
    return (
      <BillApproval
        bill={bill}
        concerns={concerns}
        request={request}
        onApprove={(approver, reason) => setByPin({ approver, reason, bill })}
      />
    );
  }
  const left = leftToPay(bill.total, cart.payments);
  const approverName = approval?.approver.displayName ?? answered?.result?.decidedBy;
  return (
    <>
      {approverName && <Alert py="xs" title={approvalWords("approvedBy", { name: approverName })} />}
      <TakenSoFar payments={cart.payments} />
      {left.gt(0) && (
        <TenderForm
          key={cart.payments.length}
          total={bill.total}
          taken={cart.payments}
          account={account}
          onTake={take}
        />
      )}
      {left.lt(0) && <Alert color="red">{t("overpaid")}</Alert>}
      {left.eq(0) && (
        <Form submit={t("complete")} focusSubmit onSubmit={() => complete(cart.payments)}>
          <Figure label={t("left")} value={formats.money(left)} />
        </Form>
      )}
    </>
  );
}

function TakenSoFar({ payments }: { payments: Payment[] }) {
  const t = useStrings(payStrings);
  const word = useStrings(shopWords);
  const { cart, money, formats } = useCounter();
  const remove = (index: number) =>
    cart.change(money, (before) => ({ ...before, payments: before.payments.toSpliced(index, 1) }));
  return payments.map(({ method, amount }, index) => (
    <Group key={index} gap="xs" my={-8}>
      <Text flex={1}>{word(method)}</Text>
      <Text fw={600}>{formats.money(amount)}</Text>
      <CloseButton
        size={48}
        iconSize={20}
        aria-label={t("removePayment", { method: word(method), amount: formats.money(amount) })}
        onClick={() => remove(index)}
      />
    </Group>
  ));
}
