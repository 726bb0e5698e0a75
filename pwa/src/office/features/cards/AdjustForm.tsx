import { NativeSelect, Text, TextInput } from "@mantine/core";
import { limits } from "../../../api/limits";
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
import { cardStrings } from "./strings";

interface Props {
  of: { cardId: string } | { customerId: string };
  balance: string;
  expiresOn?: string;
}

/** Takes the change and not the new balance, which a sale at a till may have moved meanwhile. */
export function AdjustForm({ of, balance, expiresOn }: Props) {
  const t = useStrings(cardStrings);
  const w = useStrings(words);
  const { branch, formats } = useOffice();
  const post = usePost();
  const isCard = "cardId" in of;
  const format = isCard ? formats.money : formats.quantity;
  const form = useForm({ direction: "add", amount: undefined as string | undefined, expiresOn, reason: "" });
  const change = decimal(form.values.amount ?? "0").times(form.values.direction === "add" ? 1 : -1);

  async function adjust({ reason, expiresOn: lastDay }: typeof form.values) {
    const newLastDay = lastDay === expiresOn ? undefined : lastDay;
    if (change.eq(0) && !newLastDay) {
      throw new Objection(t("noChange"), "amount");
    }
    await post("card.adjust", { ...of, amount: change.toFixed(), reason, expiresOn: newLastDay }, t("adjustDone"));
  }

  return (
    <Form form={form} onSubmit={adjust}>
      <Pair>
        <NativeSelect
          label={t("direction")}
          data={(["add", "takeOff"] as const).map((value) => ({ value, label: t(value) }))}
          {...form.text("direction")}
        />
        <DecimalInput
          label={isCard ? w("amount") : t("points")}
          places={isCard ? branch.currencyDigits : 0}
          data-autofocus
          {...form.value("amount")}
        />
      </Pair>
      <Text size="sm" role="status">
        {t("leaves", { balance: format(change.plus(balance)) })}
      </Text>
      {expiresOn && (
        <DateField label={t("lastDay")} required initial={expiresOn} onChange={(day) => form.set({ expiresOn: day })} />
      )}
      <TextInput label={w("reason")} required maxLength={limits.noteLength} {...form.text("reason")} />
    </Form>
  );
}
