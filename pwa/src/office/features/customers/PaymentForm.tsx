import { NativeSelect, Text } from "@mantine/core";
import type { Customer } from "../../../api/wire";
import { DecimalInput } from "../../../controls/DecimalInput";
import { useStrings } from "../../../language/strings";
import { decimal } from "../../../money/money";
import { usePost } from "../../kit/data/usePost";
import { useWaysToPay } from "../../kit/data/useWaysToPay";
import { Form } from "../../kit/forms/Form";
import { Pair } from "../../kit/forms/fields";
import { useForm } from "../../kit/forms/useForm";
import { Objection } from "../../kit/server/problems";
import { useOffice } from "../../kit/session/context";
import { words } from "../../kit/words/words";
import { customerStrings } from "./strings";

export function PaymentForm({ customer }: { customer: Customer }) {
  const t = useStrings(customerStrings);
  const w = useStrings(words);
  const ways = useWaysToPay();
  const { branch } = useOffice();
  const post = usePost();
  const form = useForm({
    amount: decimal(customer.balance).gt(0) ? customer.balance : undefined,
    method: "cash",
  });

  async function take({ amount = "0", method }: typeof form.values) {
    if (decimal(amount).eq(0)) {
      throw new Objection(t("aboveZero"), "amount");
    }
    const way = ways.find(({ value }) => value === method)?.way ?? { method: "other" };
    await post("account.payment", { customerId: customer.id, customerName: customer.name, amount, ...way }, t("paid"));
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
          data={ways.map(({ value, label }) => ({ value, label }))}
          {...form.text("method")}
        />
      </Pair>
      <Text size="sm" c="dimmed">
        {t("paymentHelp")}
      </Text>
    </Form>
  );
}
