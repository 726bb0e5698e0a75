import { Button } from "@mantine/core";
import { useState } from "react";
import type { Payment } from "../../api/wire";
import { useStrings } from "../../language/strings";
import { sum, ZERO } from "../../money/money";
import { isStoredValue, leftToPay } from "../../money/payments";
import { atLeast, higherRole } from "../../policy/roles";
import { returnNeeds } from "../../policy/voidPolicy";
import { Authorise } from "../approval/Authorise";
import { concernWords } from "../approval/BillApproval";
import { BillGrounds } from "../approval/BillGrounds";
import { concernsOf, roleNeededFor } from "../approval/concerns";
import { PaymentGrounds } from "../approval/Grounds";
import { billOf, type Cart, totalsOf } from "../bill/cart";
import { type Unlocked, useCounter } from "../context";
import type { CustomerAccount } from "../customers/account";
import { Figure } from "../frame/Figure";
import { Form, Problem } from "../frame/Form";
import { GiveBack } from "../pay/GiveBack";
import payClasses from "../pay/pay.module.css";
import { payStrings } from "../pay/strings";
import { TakenSoFar } from "../pay/TakenSoFar";
import { TenderForm } from "../pay/TenderForm";
import { RefundGrounds } from "../returns/RefundGrounds";
import { goodsBack, refundParts, refundPayments } from "../returns/refund";
import { returnStrings } from "../returns/strings";
import { useFreshSale } from "../sales/useFreshSale";
import type { OpenExchange } from "./OpenExchange";
import { postExchange } from "./postExchange";

interface Props {
  cart: Cart;
  exchange: OpenExchange;
  account?: CustomerAccount;
}

/** Settles the difference first and asks the manager last, so that one approval sees all of it and covers all of it. */
export default function ExchangeSteps({ cart, exchange, account }: Props) {
  const t = useStrings(returnStrings);
  const payWords = useStrings(payStrings);
  const counter = useCounter();
  const { engine, branch, cashier, money, formats, lastSale } = counter;
  const sale = useFreshSale(exchange.sale);
  const goods = goodsBack(money, sale, exchange.returned);
  const due = totalsOf(counter, cart).total.minus(sum(goods, (each) => each.total));
  const isRefund = due.lt(0);
  const [chosen, choose] = useState<{ cart: Cart; due: string; payments: Payment[] }>();

  function judge(payments: Payment[]) {
    const bill = billOf(counter, { ...cart, payments: isRefund ? [] : payments });
    const concerns = concernsOf(counter, cart.lines, bill, account);
    const needs = higherRole(returnNeeds(branch.policy, sale.occurredAt, engine.clock.now()), roleNeededFor(concerns));
    return { bill, concerns, needs, isOwnCall: concerns.length === 0 && atLeast(cashier.role, needs) };
  }

  async function complete(payments: Payment[], approver?: Unlocked) {
    // A scan while the PIN was being checked has changed what the manager saw.
    if (counter.cart.get() !== cart) {
      return;
    }
    lastSale.set(undefined);
    const made = await postExchange(counter, exchange, {
      payments,
      customerName: account?.customer.name ?? sale.customerName,
      approval: approver && { approver, reason: exchange.reason },
      creditOverride: judge(payments).concerns.some((concern) => "customer" in concern) || undefined,
    });
    const inHand = isRefund ? payments.filter(({ method }) => method !== "credit") : payments;
    lastSale.set({ sale: made, payments: inHand, isGivenBack: isRefund && inHand.length > 0 });
  }

  async function settle(payments: Payment[]) {
    return judge(payments).isOwnCall ? complete(payments) : choose({ cart, due: due.toFixed(), payments });
  }

  async function take(payment: Payment, settles: boolean) {
    const payments = [...cart.payments, payment];
    return settles ? settle(payments) : counter.cart.change(money, (before) => ({ ...before, payments }));
  }

  if (goods.length === 0) {
    return <Problem text={t("alreadyBack")} />;
  }
  const left = leftToPay(due, cart.payments);
  const wasChosen = chosen?.cart === cart && due.eq(chosen.due);
  if (!wasChosen && left.gt(0)) {
    return (
      <>
        <TakenSoFar payments={cart.payments} />
        <TenderForm
          key={cart.payments.length}
          total={money.text(due)}
          taken={cart.payments}
          account={account}
          onTake={take}
        />
      </>
    );
  }
  if (left.lt(0) && cart.payments.length > 0) {
    return (
      <>
        <TakenSoFar payments={cart.payments} />
        <Problem text={payWords("overpaid")} />
      </>
    );
  }
  const owedInHand = isRefund ? refundParts(counter, sale, due.neg()).rest : ZERO;
  if (!wasChosen && owedInHand.gt(0)) {
    return <GiveBack owed={owedInHand} onGive={(way) => settle(refundPayments(counter, sale, due.neg(), way))} />;
  }

  const unasked = isRefund ? refundPayments(counter, sale, due.neg(), { method: "credit" }) : cart.payments;
  const payments = wasChosen ? chosen.payments : unasked;
  const { bill, concerns, needs, isOwnCall } = judge(payments);
  if (isOwnCall) {
    return (
      <div className={payClasses.step}>
        {!wasChosen && <TakenSoFar payments={cart.payments} />}
        <Form submit={t("complete")} focusSubmit onSubmit={() => complete(payments)}>
          <Figure
            label={
              isRefund ? (payments.some(isStoredValue) ? payWords("giveBack") : t("offAccount")) : payWords("left")
            }
            value={formats.money(left.abs())}
          />
          {isRefund && <PaymentGrounds title={t("goesBackTo")} payments={payments.filter(isStoredValue)} />}
        </Form>
      </div>
    );
  }
  const why = t("exchangeWhy", { number: sale.number, reason: exchange.reason });
  return (
    <>
      <Authorise
        needs={needs}
        why={[why, ...concerns.map((concern) => concernWords(concern, formats))].join(" ")}
        grounds={
          <>
            <RefundGrounds sale={sale} goods={goods} payments={isRefund ? payments : []} />
            <BillGrounds bill={bill} payments={isRefund ? [] : payments} />
          </>
        }
        onApprove={(approver) => complete(payments, approver)}
      />
      {wasChosen && (
        <Button size="lg" fz="md" variant="subtle" onClick={() => choose(undefined)}>
          {t("changePayment")}
        </Button>
      )}
    </>
  );
}
