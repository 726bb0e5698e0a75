import { Alert, Checkbox, Text } from "@mantine/core";
import type { Schemas } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { Form } from "../../kit/forms/Form";
import { NameField } from "../../kit/forms/fields";
import { type FormState, useForm } from "../../kit/forms/useForm";
import { useOffice } from "../../kit/session/context";
import { enrolThisDevice } from "./enrolThisDevice";
import { tillStrings } from "./strings";

type Till = Schemas["Till"];

export function EnrolForm({ number, presentName }: { number: number; presentName?: string }) {
  const t = useStrings(tillStrings);
  const { api, branch, can } = useOffice();
  // An Owner who enrols a till in person would otherwise be locked out of it.
  const form = useForm({ name: t("usualName", { number }), ownerMayUnlock: can("manage_branches") });
  return (
    <Form form={form} onSubmit={(till) => enrolThisDevice(api, branch.id, till)} submitLabel={t("enrolAndOpen")}>
      <Text size="sm">{t("enrolHelp", branch)}</Text>
      {presentName && <Alert color="yellow">{t("alreadyTill", { name: presentName })}</Alert>}
      <TillFields form={form} />
    </Form>
  );
}

export function TillForm({ till: { id, name, ownerMayUnlock } }: { till: Till }) {
  const { api } = useOffice();
  const form = useForm({ name, ownerMayUnlock });
  return (
    <Form form={form} onSubmit={(body) => api.patch("L/tills/{id}", { id, body })}>
      <TillFields form={form} />
    </Form>
  );
}

function TillFields({ form }: { form: FormState<Pick<Till, "name" | "ownerMayUnlock">> }) {
  const t = useStrings(tillStrings);
  const { can } = useOffice();
  return (
    <>
      <NameField label={t("name")} {...form.text("name")} />
      {can("manage_branches") && (
        <Checkbox label={t("ownerMayUnlock")} description={t("ownerHelp")} {...form.check("ownerMayUnlock")} />
      )}
    </>
  );
}
