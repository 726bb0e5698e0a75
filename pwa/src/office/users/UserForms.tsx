import { Checkbox, NativeSelect, Stack, Text, TextInput } from "@mantine/core";
import { limits } from "../../api/limits";
import type { Role } from "../../api/wire";
import { shopWords } from "../../language/shopWords";
import { useStrings } from "../../language/strings";
import { Form } from "../forms/Form";
import { HELP_BELOW, NameField, NewPasswordField, Pair, PinField } from "../forms/fields";
import { Objection } from "../forms/problems";
import { type FormState, useForm } from "../forms/useForm";
import { choicesOf } from "../frame/Filters";
import { notify } from "../frame/Notices";
import { words } from "../frame/words";
import { type User, useOffice } from "../session/context";
import { userStrings } from "./strings";

const ROLES: Role[] = ["cashier", "store_manager", "auditor", "super_admin"];

interface Post {
  role: Role;
  locationIds: string[];
}

/** The Owner has no branch, an auditor any number, and the others exactly one. */
function postOf({ role, locationIds }: Post, usualBranchId: string): Post {
  if (role === "super_admin" || role === "auditor") {
    return { role, locationIds: role === "auditor" ? locationIds : [] };
  }
  return { role, locationIds: [locationIds[0] ?? usualBranchId] };
}

export function NewUserForm() {
  const w = useStrings(words);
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
      body: { ...values, ...postOf(values, branch.id), pin: sells ? values.pin : undefined, language: user.language },
    });
  return (
    <Form form={form} onSubmit={add}>
      <Pair>
        <NameField {...form.text("displayName")} />
        <TextInput
          label={w("username")}
          required
          maxLength={limits.codeLength}
          autoComplete="off"
          autoCapitalize="none"
          {...form.text("username")}
        />
      </Pair>
      <PostFields form={form} />
      <Pair>
        <NewPasswordField {...form.text("password")} />
        {sells && <PinField {...form.text("pin")} />}
      </Pair>
    </Form>
  );
}

export function UserForm({ user }: { user: User }) {
  const t = useStrings(userStrings);
  const { api, branch } = useOffice();
  const { id, displayName, active, role, locationIds } = user;
  const form = useForm({ displayName, active, role, locationIds });

  async function save(values: typeof form.values) {
    await api.patch("/users/{id}", { id, body: { displayName: values.displayName, active: values.active } });
    const post = postOf(values, branch.id);
    // Assigning a role signs the person out, so it is done only when something differs.
    if (post.role !== role || String(post.locationIds) !== String(locationIds)) {
      await api.put("/users/{id}/role", { id, body: post });
    }
  }

  return (
    <Form form={form} onSubmit={save}>
      <NameField {...form.text("displayName")} />
      <PostFields form={form} />
      <Checkbox label={t("maySignIn")} description={t("maySignInHelp")} {...form.check("active")} />
    </Form>
  );
}

function PostFields({
  form,
}: {
  form: Pick<FormState<Post>, "values" | "text" | "named"> & { set(changes: Partial<Post>): void };
}) {
  const t = useStrings(userStrings);
  const w = useStrings(words);
  const roles = useStrings(shopWords);
  const { branch, branches, can } = useOffice();
  const { role, locationIds } = postOf(form.values, branch.id);
  if (!can("assign_role")) {
    return null;
  }
  return (
    <Pair>
      <NativeSelect
        label={t("role")}
        description={t(role)}
        data={ROLES.map((value) => ({ value, label: roles(value) }))}
        {...HELP_BELOW}
        {...form.text("role")}
      />
      {role === "auditor" && (
        <Checkbox.Group
          label={t("branches")}
          value={locationIds}
          onChange={(chosen) => form.set({ locationIds: chosen })}
        >
          <Stack gap="xs" mt={6}>
            {branches.map(({ id, name }) => (
              <Checkbox key={id} value={id} label={name} />
            ))}
          </Stack>
        </Checkbox.Group>
      )}
      {(role === "cashier" || role === "store_manager") && (
        <NativeSelect
          label={w("branch")}
          data={choicesOf(branches)}
          value={locationIds[0]}
          onChange={(event) => form.set({ locationIds: [event.currentTarget.value] })}
          {...form.named("locationIds")}
        />
      )}
    </Pair>
  );
}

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
