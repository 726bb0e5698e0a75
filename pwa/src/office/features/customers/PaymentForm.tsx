import { NativeSelect, Text } from "@mantine/core";
import type { Customer, PaymentMethod } from "../../../api/wire";
import { DecimalInput } from "../../../controls/DecimalInput";
import { shopWords } from "../../../language/shopWords";
import { useStrings } from "../../../language/strings";
import { decimal } from "../../../money/money";
import { usePost } from "../../kit/data/usePost";
import { Form } from "../../kit/forms/Form";
import { Pair } from "../../kit/forms/fields";
import { useForm } from "../../kit/forms/useForm";
import { Objection } from "../../kit/server/problems";
import { useOffice } from "../../kit/session/context";
import { words } from "../../kit/words/words";
import { customerStrings } from "./strings";

const METHODS = ["cash", "card", "other"] as const;

export function PaymentForm({ customer }: { customer: Customer }) {
  const t = useStrings(customerStrings);
  const w = useStrings(words);
  const shop = useStrings(shopWords);
  const { branch } = useOffice();
  const post = usePost();
  const form = useForm({
    amount: decimal(customer.balance).gt(0) ? customer.balance : undefined,
    method: "cash" as PaymentMethod,
  });

  async function take({ amount = "0", method }: typeof form.values) {
    if (decimal(amount).eq(0)) {
      throw new Objection(t("aboveZero"), "amount");
    }
    await post("account.payment", { customerId: customer.id, customerName: customer.name, amount, method }, t("paid"));
  }

  return (
    <Form form={form} onSubmit={take} submitLabel={t("takePayment")}>
      <Pair>
        <DecimalInput
          label={w("amount")}
          required
          places={branch.currencyDigits}
          data-autofocus
          {...form.value("amount")}
        />
        <NativeSelect
          label={w("method")}
          data={METHODS.map((value) => ({ value, label: shop(value) }))}
          {...form.text("method")}
        />
      </Pair>
      <Text size="sm" c="dimmed">
        {t("paymentHelp")}
      </Text>
    </Form>
  );
}
