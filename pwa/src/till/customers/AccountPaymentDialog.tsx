import { useState } from "react";
import { DecimalInput } from "../../controls/DecimalInput";
import { useStrings } from "../../language/strings";
import { decimal } from "../../money/money";
import type { Way } from "../../money/payments";
import type { EntryOf } from "../../sync/database";
import { EMPTY_CART, isEmpty } from "../bill/cart";
import { useCounter } from "../context";
import { Dialog } from "../frame/Dialog";
import { Figure } from "../frame/Figure";
import { Form } from "../frame/Form";
import { focusFirst } from "../frame/focus";
import { amountQuestion } from "../frame/questions";
import { WayPicker } from "../pay/WayPicker";
import { PrintButton } from "../printing/PrintButton";
import { useSlipContext } from "../printing/useSlipContext";
import type { CustomerAccount } from "./account";
import { customerStrings } from "./strings";

export function AccountPaymentDialog({ account }: { account: CustomerAccount }) {
  const t = useStrings(customerStrings);
  const { engine, branch, cashier, shift, cart, money, formats, close } = useCounter();
  const slipContext = useSlipContext();
  const { customer, balance } = account;
  const [way, setWay] = useState<Way>({ method: "cash" });
  const [amount, setAmount] = useState(balance.gt(0) ? money.text(balance) : undefined);
  const [taken, setTaken] = useState<EntryOf<"account.payment">>();

  async function take() {
    const body = {
      customerId: customer.id,
      customerName: customer.name,
      ...way,
      amount: money.text(amount ?? "0"),
      shiftId: shift?.id,
    };
    setTaken(await engine.enqueue({ type: "account.payment", actor: cashier, body }));
    // Someone who came only to pay must not be left on the next customer's bill.
    cart.change(money, (before) => (isEmpty(before) ? EMPTY_CART : before));
  }

  return (
    <Dialog title={customer.name}>
      {taken ? (
        <Form key="taken" submit={t("done")} focusSubmit onSubmit={close}>
          <Figure label={t("taken")} value={formats.money(taken.operation.body.amount)} />
          <PrintButton
            of={{ number: taken.operation.body.number, total: taken.operation.body.amount }}
            slip={async (isCopy) =>
              (await import("../../receipts/receipts")).paymentReceipt(slipContext, taken, balance, isCopy)
            }
            justPaid={[taken.operation.body]}
          />
        </Form>
      ) : (
        <Form
          submit={t("take")}
          disabled={!amount || decimal(amount).eq(0)}
          question={amountQuestion({ branch, formats }, amount, balance)}
          onSubmit={take}
        >
          <WayPicker value={way} onChange={setWay} />
          <DecimalInput
            {...focusFirst}
            label={t("amount")}
            size="lg"
            places={money.digits}
            value={amount}
            onChange={setAmount}
          />
        </Form>
      )}
    </Dialog>
  );
}
