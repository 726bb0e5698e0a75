import { CodeField } from "../../kit/forms/CodeField";
import { Form } from "../../kit/forms/Form";
import { PasswordField } from "../../kit/forms/fields";
import { useForm } from "../../kit/forms/useForm";
import type { User } from "../../kit/session/context";

interface Props {
  user: User;
  submitLabel: string;
  continues?: boolean;
  onSubmit(proof: { password: string; code: string }): Promise<unknown>;
}

/** Has someone who is signed in show again that it is they. */
export function ProofForm({ user, ...rest }: Props) {
  const form = useForm({ password: "", code: "" });
  return (
    <Form form={form} {...rest}>
      <PasswordField data-autofocus {...form.text("password")} />
      {user.hasSecondFactor && <CodeField {...form.text("code")} />}
    </Form>
  );
}
