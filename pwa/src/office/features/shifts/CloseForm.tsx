import { Text, TextInput } from "@mantine/core";
import { limits } from "../../../api/limits";
import { DecimalInput } from "../../../controls/DecimalInput";
import { useStrings } from "../../../language/strings";
import { usePost } from "../../kit/data/usePost";
import { useWaysToPay } from "../../kit/data/useWaysToPay";
import { Form } from "../../kit/forms/Form";
import { useForm } from "../../kit/forms/useForm";
import { useOffice } from "../../kit/session/context";
import { words } from "../../kit/words/words";
import { shiftStrings } from "./strings";

export function CloseForm({ shiftId }: { shiftId: string }) {
  const t = useStrings(shiftStrings);
  const w = useStrings(words);
  const ways = useWaysToPay();
  const { branch } = useOffice();
  const post = usePost();
  const form = useForm<{ note: string; [way: string]: string | undefined }>({ note: "" });

  function close({ note, ...amounts }: typeof form.values) {
    const counted = ways.flatMap(({ value, way }) => {
      const amount = amounts[value];
      return amount ? { ...way, amount } : [];
    });
    return post("shift.close", { shiftId, counted, note: note || undefined }, t("closedDone"));
  }

  return (
    <Form form={form} onSubmit={close} submitLabel={t("close")}>
      <Text size="sm">{t("closeHelp")}</Text>
      {ways.map(({ value, label }) => (
        <DecimalInput
          key={value}
          label={label}
          required={value === "cash"}
          data-autofocus={value === "cash" || undefined}
          places={branch.currencyDigits}
          {...form.value(value)}
        />
      ))}
      <TextInput
        label={w("note")}
        maxLength={limits.noteLength}
        {...form.value("note")}
        onChange={(event) => form.set({ note: event.currentTarget.value })}
      />
    </Form>
  );
}
