import { Form } from "../forms/Form";
import { NameField, NewPasswordField, Pair, PinField, UsernameField } from "../forms/fields";
import { useForm } from "../forms/useForm";
import { useOffice } from "../session/context";
import { AssignmentFields, assignmentOf } from "./AssignmentFields";

export function NewUserForm() {
  const { api, branch, user } = useOffice();
  const form = useForm({
    displayName: "",
    username: "",
    password: "",
    pin: "",
    role: "cashier" as Role,
    locationIds: [branch.id],
  });
  const sells = form.values.role !== "auditor";
  const add = (values: typeof form.values) =>
    api.post("/users", {
      body: {
        ...values,
        ...assignmentOf(values, branch.id),
        pin: sells ? values.pin : undefined,
        language: user.language,
      },
    });
  return (
    <Form form={form} onSubmit={add}>
      <Pair>
        <NameField {...form.text("displayName")} />
        <UsernameField autoComplete="off" {...form.text("username")} />
      </Pair>
      <AssignmentFields form={form} />
      <Pair>
        <NewPasswordField {...form.text("password")} />
        {sells && <PinField {...form.text("pin")} />}
      </Pair>
    </Form>
  );
}
