import { Alert } from "@mantine/core";
import { useLiveQuery } from "dexie-react-hooks";
import { useState } from "react";
import type { Payment } from "../../api/wire";
import { useStrings } from "../../language/strings";
import { leftToPay } from "../../money/payments";
import { useStore } from "../../state/useStore";
import { BillApproval } from "../approval/BillApproval";
import { clearanceOf, type PinApproval } from "../approval/clearance";
import { type Request, requestOf } from "../approval/requests";
import { approvalStrings } from "../approval/strings";
import type { Cart } from "../bill/cart";
import { useCounter } from "../context";
import { accountOf, type CustomerAccount } from "../customers/account";
import { Dialog } from "../frame/Dialog";
import { Figure } from "../frame/Figure";
import { Form } from "../frame/Form";
import { saleFromEntry } from "../sales/tillSale";
import { PaidDialog } from "./PaidDialog";
import { postSale } from "./postSale";
import { payStrings } from "./strings";
import { TakenSoFar } from "./TakenSoFar";
import { TenderForm } from "./TenderForm";

export function PayDialog() {
  const t = useStrings(payStrings);
  const { engine, cart: openCart } = useCounter();
  const cart = useStore(openCart);
  const { customerId, requestId } = cart;
  const facts = useLiveQuery(
    async () => ({ account: await accountOf(engine.db, customerId), request: await requestOf(engine, requestId) }),
    [engine, customerId, requestId],
    // With nothing to look up it opens at once, so that an amount typed straight after Enter loses no digit.
    customerId || requestId ? undefined : {},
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

  const clearanceWith = (payments: Payment[]) =>
    clearanceOf(counter, { ...cart, payments }, { account, request, byPin });

  async function complete(payments: Payment[]) {
    const { grounds } = clearanceWith(payments);
    const entry = await postSale(counter, { ...grounds, payments, customerName: account?.customer.name });
    show(<PaidDialog sale={saleFromEntry(counter, entry, account?.customer)} />);
  }

  async function take(payment: Payment, settles: boolean) {
    const payments = [...cart.payments, payment];
    if (settles && clearanceWith(payments).isCleared) {
      await complete(payments);
    } else {
      counter.cart.change(money, (before) => ({ ...before, payments }));
    }
  }

  const { bill, concerns, isCleared, approverName } = clearanceWith(cart.payments);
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
