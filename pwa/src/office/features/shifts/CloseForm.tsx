import { Text, TextInput } from "@mantine/core";
import { limits } from "../../../api/limits";
import { DecimalInput } from "../../../controls/DecimalInput";
import { shopWords } from "../../../language/shopWords";
import { useStrings } from "../../../language/strings";
import { usePost } from "../../kit/data/usePost";
import { Form } from "../../kit/forms/Form";
import { useForm } from "../../kit/forms/useForm";
import { useOffice } from "../../kit/session/context";
import { words } from "../../kit/words/words";
import { shiftStrings } from "./strings";

const COUNTABLE = ["cash", "card", "other"] as const;

export function CloseForm({ shiftId }: { shiftId: string }) {
  const t = useStrings(shiftStrings);
  const w = useStrings(words);
  const shop = useStrings(shopWords);
  const { branch } = useOffice();
  const post = usePost();
  const form = useForm<{ cash?: string; card?: string; other?: string; note: string }>({ note: "" });

  function close({ note, ...amounts }: typeof form.values) {
    const counted = COUNTABLE.flatMap((method) => (amounts[method] ? { method, amount: amounts[method] } : []));
    return post("shift.close", { shiftId, counted, note: note || undefined }, t("closedDone"));
  }

  return (
    <Form form={form} onSubmit={close} submitLabel={t("close")}>
      <Text size="sm">{t("closeHelp")}</Text>
      {COUNTABLE.map((method) => (
        <DecimalInput
          key={method}
          label={shop(method)}
          required={method === "cash"}
          data-autofocus={method === "cash" || undefined}
          places={branch.currencyDigits}
          {...form.value(method)}
        />
      ))}
      <TextInput label={w("note")} maxLength={limits.noteLength} {...form.text("note")} />
    </Form>
  );
}
