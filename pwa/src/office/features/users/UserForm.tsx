import { Checkbox } from "@mantine/core";
import { useStrings } from "../../../language/strings";
import { Form } from "../../kit/forms/Form";
import { NameField } from "../../kit/forms/fields";
import { useForm } from "../../kit/forms/useForm";
import { type User, useOffice } from "../../kit/session/context";
import { AssignmentFields, assignmentOf } from "./AssignmentFields";
import { userStrings } from "./strings";

export function UserForm({ user }: { user: User }) {
  const t = useStrings(userStrings);
  const { api, branch } = useOffice();
  const { id, displayName, active, role, locationIds } = user;
  const form = useForm({ displayName, active, role, locationIds });

  async function save(values: typeof form.values) {
    await api.patch("/users/{id}", { id, body: { displayName: values.displayName, active: values.active } });
    const assignment = assignmentOf(values, branch.id);
    // Assigning a role signs the person out, so it is done only when something differs.
    if (assignment.role !== role || String(assignment.locationIds) !== String(locationIds)) {
      await api.put("/users/{id}/role", { id, body: assignment });
    }
  }

  return (
    <Form form={form} onSubmit={save}>
      <NameField {...form.text("displayName")} />
      <AssignmentFields form={form} />
      <Checkbox label={t("maySignIn")} description={t("maySignInHelp")} {...form.check("active")} />
    </Form>
  );
}
