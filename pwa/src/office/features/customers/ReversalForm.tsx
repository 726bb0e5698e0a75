import { Text, TextInput } from "@mantine/core";
import { limits } from "../../../api/limits";
import { useStrings } from "../../../language/strings";
import { decimal } from "../../../money/money";
import { usePost } from "../../kit/data/usePost";
import { Form } from "../../kit/forms/Form";
import { useForm } from "../../kit/forms/useForm";
import { useOffice } from "../../kit/session/context";
import { words } from "../../kit/words/words";
import { customerStrings } from "./strings";

export function ReversalForm({ paymentId, amount }: { paymentId: string; amount: string }) {
  const t = useStrings(customerStrings);
  const w = useStrings(words);
  const { formats } = useOffice();
  const post = usePost();
  const form = useForm({ reason: "" });
  const reverse = ({ reason }: typeof form.values) => post("account.reverse", { paymentId, reason }, t("reversed"));
  return (
    <Form form={form} onSubmit={reverse} submitLabel={t("reverse")} danger>
      <Text size="sm">{t("reverseHelp", { amount: formats.money(decimal(amount).abs()) })}</Text>
      <TextInput label={w("reason")} required maxLength={limits.noteLength} data-autofocus {...form.text("reason")} />
    </Form>
  );
}
