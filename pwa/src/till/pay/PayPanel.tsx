import { Alert, Text } from "@mantine/core";
import { useLiveQuery } from "dexie-react-hooks";
import { lazy, Suspense, useEffect, useLayoutEffect, useState } from "react";
import type { Payment } from "../../api/wire";
import { useStrings } from "../../language/strings";
import { leftToPay } from "../../money/payments";
import { useStore } from "../../state/useStore";
import { BillApproval } from "../approval/BillApproval";
import { clearanceOf, type PinApproval } from "../approval/clearance";
import { type Request, requestOf } from "../approval/requests";
import { approvalStrings } from "../approval/strings";
import { amountDue, type Cart, isEmpty, leftForStoredValue } from "../bill/cart";
import { useCounter } from "../context";
import { accountOf, type CustomerAccount } from "../customers/account";
import { Figure } from "../frame/Figure";
import { Form } from "../frame/Form";
import { Panel } from "../frame/Panel";
import { saleFromEntry } from "../sales/tillSale";
import classes from "./pay.module.css";
import { postSale } from "./postSale";
import { payStrings } from "./strings";
import { TakenSoFar } from "./TakenSoFar";
import { TenderForm } from "./TenderForm";

const ExchangeSteps = lazy(() => import("../exchanges/ExchangeSteps"));

export function PayPanel() {
  const t = useStrings(payStrings);
  const { engine, cart: openCart, money, close } = useCounter();
  const cart = useStore(openCart);
  const pricer = useStore(openCart.pricer);
  const { customerId, requestId } = cart;
  // Before anything is drawn, so that the first total in sight is the one that stands.
  useLayoutEffect(() => openCart.beginPayment(money), [openCart, money]);
  const facts = useLiveQuery(
    async () => {
      // Started together: after awaiting a lookup that read nothing, Dexie no longer notices what else is read.
      const [account, request] = await Promise.all([accountOf(engine.db, customerId), requestOf(engine, requestId)]);
      return { account, request };
    },
    [engine, customerId, requestId],
    // With nothing to look up it opens at once, so that an amount typed straight after Enter loses no digit.
    customerId || requestId ? undefined : { account: undefined, request: undefined },
  );
  // It is for one bill. Once that is sold or emptied it gives way, even to a scan that has begun the next.
  const [billId] = useState(cart.id);
  const isOver = isEmpty(cart) || cart.id !== billId;
  useEffect(() => {
    if (isOver) {
      close();
    }
  }, [isOver, close]);

  return (
    <Panel title={t("title")}>
      <div className={classes.steps}>
        {!pricer && <Text ta="center">{t("loadingOffers")}</Text>}
        {facts &&
          pricer &&
          !isOver &&
          (cart.exchange ? (
            <Suspense>
              <ExchangeSteps cart={cart} exchange={cart.exchange} account={facts.account} />
            </Suspense>
          ) : (
            <PaySteps cart={cart} {...facts} />
          ))}
      </div>
    </Panel>
  );
}

function PaySteps({ cart, account, request }: { cart: Cart; account?: CustomerAccount; request?: Request }) {
  const t = useStrings(payStrings);
  const approvalWords = useStrings(approvalStrings);
  const counter = useCounter();
  const { money, formats, lastSale } = counter;
  const due = amountDue(counter, cart);
  const [byPin, setByPin] = useState<PinApproval>();

  const clearanceWith = (payments: Payment[]) =>
    clearanceOf(counter, { ...cart, payments }, { account, request, byPin });

  async function complete(payments: Payment[]) {
    const { grounds } = clearanceWith(payments);
    // The last change must never be taken for this sale's, even for a moment.
    lastSale.set(undefined);
    const entry = await postSale(counter, { ...grounds, payments, customerName: account?.customer.name });
    lastSale.set({ sale: saleFromEntry(counter, entry, account?.customer), payments });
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
  const left = leftToPay(due, cart.payments);
  if (left.lt(0) || leftForStoredValue(counter, cart).lt(0)) {
    return (
      <>
        <TakenSoFar payments={cart.payments} />
        <Alert color="red">{t(left.lt(0) ? "overpaid" : "cardForCard")}</Alert>
      </>
    );
  }
  return (
    <>
      {approverName && <Alert py="xs" title={approvalWords("approvedBy", { name: approverName })} />}
      <TakenSoFar payments={cart.payments} />
      {left.gt(0) && (
        <TenderForm
          key={cart.payments.length}
          total={money.text(due)}
          taken={cart.payments}
          account={account}
          onTake={take}
        />
      )}
      {left.eq(0) && (
        <div className={classes.step}>
          <Form submit={t("complete")} focusSubmit onSubmit={() => complete(cart.payments)}>
            <Figure label={t("left")} value={formats.money(left)} />
          </Form>
        </div>
      )}
    </>
  );
}
