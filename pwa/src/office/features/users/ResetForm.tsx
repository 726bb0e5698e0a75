import { Checkbox, Text } from "@mantine/core";
import { useStrings } from "../../../language/strings";
import { notify } from "../../kit/feedback/Notices";
import { Form } from "../../kit/forms/Form";
import { NewPasswordField, PinField } from "../../kit/forms/fields";
import { useForm } from "../../kit/forms/useForm";
import { Objection } from "../../kit/server/problems";
import { type User, useOffice } from "../../kit/session/context";
import { words } from "../../kit/words/words";
import { userStrings } from "./strings";

export function ResetForm({ user }: { user: User }) {
  const t = useStrings(userStrings);
  const w = useStrings(words);
  const { api } = useOffice();
  const form = useForm({ password: "", pin: "", forCause: false });

  async function reset({ password, pin, forCause }: typeof form.values) {
    if (!password && !pin && !forCause) {
      throw new Objection(t("nothingToReset"), "password");
    }
    await api.post("/users/{id}/reset", {
      id: user.id,
      body: { password: password || undefined, pin: pin || undefined, forCause },
    });
    notify(w("saved"));
  }

  return (
    <Form form={form} onSubmit={reset} submitLabel={t("reset")}>
      <Text size="sm" c="dimmed">
        {t("resetHelp")}
      </Text>
      <NewPasswordField label={t("newPassword")} required={false} data-autofocus {...form.text("password")} />
      {user.role !== "auditor" && (
        <>
          <PinField label={t("newPin")} required={false} {...form.text("pin")} />
          <Checkbox label={t("forCause")} description={t("forCauseHelp")} {...form.check("forCause")} />
        </>
      )}
    </Form>
  );
}
