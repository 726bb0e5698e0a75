import { Button, Group, Text } from "@mantine/core";
import { useState } from "react";
import type { Payment, PaymentMethod } from "../../api/wire";
import { DecimalInput } from "../../controls/DecimalInput";
import { useStrings } from "../../language/strings";
import { leftToPay } from "../../money/payments";
import { useCounter } from "../context";
import { type CustomerAccount, creditLeft } from "../customers/account";
import { CustomerFinder } from "../customers/CustomerFinder";
import { Figure } from "../frame/Figure";
import { Form, Problem } from "../frame/Form";
import { focusFirstWithKeyboard } from "../frame/focus";
import { useSaving } from "../frame/useSaving";
import { MethodPicker } from "./MethodPicker";
import { payStrings } from "./strings";
import { dueBy, quickTenders, tender } from "./tender";

interface Props {
  total: string;
  taken: Payment[];
  account?: CustomerAccount;
  onTake(payment: Payment, settles: boolean): Promise<void>;
}

/** Enter alone takes the exact amount in cash. A smaller amount leaves the rest for another way to pay. */
export function TenderForm({ total, taken, account, onTake }: Props) {
  const t = useStrings(payStrings);
  const counter = useCounter();
  const { money, formats } = counter;
  const { save, problem } = useSaving();
  const [method, setMethod] = useState<PaymentMethod>("cash");
  const [offer, setOffer] = useState<string>();
  const left = leftToPay(total, taken);
  const due = dueBy(counter, method, left);
  const typed = tender(counter, total, taken, method, offer);
  const available = method === "credit" && account && creditLeft(account);

  function take(amount: string | undefined) {
    const outcome = tender(counter, total, taken, method, amount);
    return save(() => "payment" in outcome && onTake(outcome.payment, outcome.settles));
  }

  const isPart = "settles" in typed && !typed.settles;
  const submit = t(method === "credit" ? "putOnAccount" : isPart ? "takePart" : "take", {
    amount: formats.money(offer ?? due),
  });
  return (
    <>
      <Figure label={t(taken.length > 0 ? "left" : "due")} value={formats.money(due)} />
      <MethodPicker value={method} withCredit onChange={setMethod} />
      {method === "credit" && !account ? (
        <>
          <Text>{t("needsCustomer")}</Text>
          <CustomerFinder />
        </>
      ) : (
        <Form submit={submit} disabled={"refused" in typed} onSubmit={() => take(offer)}>
          {!due.eq(left) && <Text c="dimmed">{t("rounded", { amount: formats.money(left) })}</Text>}
          {available && (
            <Text>{t("available", { customer: account.customer.name, amount: formats.money(available) })}</Text>
          )}
          <DecimalInput
            {...focusFirstWithKeyboard}
            key={method}
            label={t(method === "cash" ? "received" : "amount")}
            placeholder={formats.amount(due)}
            size="lg"
            places={money.digits}
            value={offer}
            error={"refused" in typed && t(typed.refused)}
            onChange={setOffer}
          />
          {method === "cash" && (
            <Group grow preventGrowOverflow={false} gap="xs">
              {quickTenders(due, money.digits).map((amount) => (
                <Button
                  key={amount.toFixed()}
                  size="lg"
                  px={6}
                  fz="md"
                  variant="light"
                  onClick={() => take(money.text(amount))}
                >
                  {formats.money(amount)}
                </Button>
              ))}
            </Group>
          )}
          <Problem text={problem} />
        </Form>
      )}
    </>
  );
}
