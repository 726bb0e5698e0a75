import { limits } from "../../../api/limits";
import type { Role } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { Form } from "../../kit/forms/Form";
import { NameField, NewPasswordField, Pair, PinField, UsernameField } from "../../kit/forms/fields";
import { useForm } from "../../kit/forms/useForm";
import { useOffice } from "../../kit/session/context";
import { AssignmentFields, assignmentOf } from "./AssignmentFields";
import { userStrings } from "./strings";

const usernameFor = (name: string) => name.trim().toLowerCase().replace(/\s+/g, ".").slice(0, limits.codeLength);

export function NewUserForm() {
  const t = useStrings(userStrings);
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

  /** The username follows the name until someone types one of their own. */
  function rename(displayName: string) {
    const follows = form.values.username === usernameFor(form.values.displayName);
    form.set(follows ? { displayName, username: usernameFor(displayName) } : { displayName });
  }

  const add = (values: typeof form.values) =>
    api.post("/users", {
      body: {
        ...values,
        ...assignmentOf(values, branch.id),
        // One that nobody knows keeps the back office shut until it is reset.
        password: values.password || crypto.randomUUID(),
        pin: sells ? values.pin : undefined,
        language: user.language,
      },
    });

  return (
    <Form form={form} onSubmit={add}>
      <Pair>
        <NameField {...form.text("displayName")} onChange={(event) => rename(event.currentTarget.value)} />
        <UsernameField autoComplete="off" {...form.text("username")} />
      </Pair>
      <AssignmentFields form={form} />
      <Pair>
        {sells && <PinField {...form.text("pin")} />}
        <NewPasswordField
          {...(form.values.role === "cashier" && { required: false, description: t("cashierPassword") })}
          {...form.text("password")}
        />
      </Pair>
    </Form>
  );
}
