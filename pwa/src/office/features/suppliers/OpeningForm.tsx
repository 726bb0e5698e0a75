import { Text } from "@mantine/core";
import type { DataOf } from "../../../api/wire";
import { DecimalInput } from "../../../controls/DecimalInput";
import { useStrings } from "../../../language/strings";
import { decimal } from "../../../money/money";
import { usePost } from "../../kit/data/usePost";
import { DateField } from "../../kit/filters/DateField";
import { Form } from "../../kit/forms/Form";
import { Pair } from "../../kit/forms/fields";
import { useForm } from "../../kit/forms/useForm";
import { Objection } from "../../kit/server/problems";
import { useOffice } from "../../kit/session/context";
import { words } from "../../kit/words/words";
import { accountStrings } from "./accountStrings";

export function OpeningForm({ supplier }: { supplier: DataOf<"supplier"> }) {
  const t = useStrings(accountStrings);
  const w = useStrings(words);
  const { branch, today } = useOffice();
  const post = usePost();
  const form = useForm<{ amount?: string; dueOn?: string }>({ dueOn: today });

  async function open({ amount = "0", dueOn }: typeof form.values) {
    if (decimal(amount).eq(0)) {
      throw new Objection(t("notZero"), "amount");
    }
    await post(
      "supplier.opening",
      { supplierId: supplier.id, supplierName: supplier.name, amount, dueOn },
      t("opened"),
    );
  }

  return (
    <Form form={form} onSubmit={open}>
      <Text size="sm">{t("openingHelp")}</Text>
      <Pair>
        <DecimalInput
          label={w("amount")}
          required
          allowNegative
          places={branch.currencyDigits}
          data-autofocus
          {...form.value("amount")}
        />
        <DateField label={t("dueOn")} initial={today} onChange={(dueOn) => form.set({ dueOn })} />
      </Pair>
    </Form>
  );
}
