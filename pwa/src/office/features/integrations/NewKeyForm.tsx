import { Text } from "@mantine/core";
import { useState } from "react";
import type { Role } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { Form } from "../../kit/forms/Form";
import { HELP_BELOW, NameField } from "../../kit/forms/fields";
import { ShownOnce } from "../../kit/forms/ShownOnce";
import { useForm } from "../../kit/forms/useForm";
import { useOffice } from "../../kit/session/context";
import { AssignmentFields, assignmentOf } from "../users/AssignmentFields";
import { integrationStrings } from "./strings";

export function NewKeyForm() {
  const t = useStrings(integrationStrings);
  const { api, branch } = useOffice();
  const form = useForm({ name: "", role: "cashier" as Role, locationIds: [branch.id] });
  const [key, setKey] = useState<string>();

  async function make(values: typeof form.values) {
    const made = await api.post("/api-keys", { body: { name: values.name, ...assignmentOf(values, branch.id) } });
    setKey(made.key);
  }

  return key ? (
    <ShownOnce secret={key} help={t("keepKey")} />
  ) : (
    <Form form={form} onSubmit={make} submitLabel={t("makeKey")} continues>
      <NameField description={t("nameHelp")} {...HELP_BELOW} {...form.text("name")} />
      <AssignmentFields form={form} />
      <Text size="sm" c="dimmed">
        {t("keyLimits")}
      </Text>
    </Form>
  );
}
