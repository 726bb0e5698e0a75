import {
  PasswordInput,
  type PasswordInputProps,
  SimpleGrid,
  Textarea,
  TextInput,
  type TextInputProps,
} from "@mantine/core";
import type { ReactNode } from "react";
import { limits } from "../../../api/limits";
import { useStrings } from "../../../language/strings";
import { words } from "../words/words";
import type { FormState } from "./useForm";

/** Fields side by side, where there is room. */
export function Pair({ children }: { children: ReactNode }) {
  return <SimpleGrid cols={{ base: 1, xs: 2 }}>{children}</SimpleGrid>;
}

/** Help goes under the control, so that fields side by side stay level. */
export const HELP_BELOW = { inputWrapperOrder: ["label", "input", "description", "error"] } satisfies TextInputProps;

export function NameField(props: TextInputProps) {
  const t = useStrings(words);
  return (
    <TextInput label={t("name")} required maxLength={limits.nameLength} autoComplete="off" data-autofocus {...props} />
  );
}

export function UsernameField(props: TextInputProps) {
  const t = useStrings(words);
  return (
    <TextInput
      label={t("username")}
      required
      maxLength={limits.codeLength}
      autoComplete="username"
      autoCapitalize="none"
      {...props}
    />
  );
}

export function PasswordField(props: PasswordInputProps) {
  const t = useStrings(words);
  const toggle = { "aria-label": t("reveal") };
  return (
    <PasswordInput
      label={t("password")}
      required
      autoComplete="current-password"
      visibilityToggleButtonProps={toggle}
      {...HELP_BELOW}
      {...props}
    />
  );
}

export function NewPasswordField(props: PasswordInputProps) {
  const t = useStrings(words);
  return <PasswordField description={t("passwordRule")} minLength={8} autoComplete="new-password" {...props} />;
}

export function PinField(props: PasswordInputProps) {
  const t = useStrings(words);
  return (
    <PasswordField
      label={t("pin")}
      description={t("pinRule")}
      inputMode="numeric"
      pattern="[0-9]{6,}"
      title={t("pinRule")}
      autoComplete="new-password"
      {...props}
    />
  );
}

export interface Contact {
  name: string;
  phone: string;
  email: string;
  address: string;
}

export function contactOf({ name = "", phone = "", email = "", address = "" }: Partial<Contact> = {}): Contact {
  return { name, phone, email, address };
}

export function ContactFields({ text }: Pick<FormState<Contact>, "text">) {
  const t = useStrings(words);
  return (
    <>
      <NameField {...text("name")} />
      <Pair>
        <TextInput label={t("phone")} type="tel" maxLength={limits.codeLength} {...text("phone")} />
        <TextInput label={t("email")} inputMode="email" maxLength={limits.nameLength} {...text("email")} />
      </Pair>
      <Textarea label={t("address")} rows={2} maxLength={limits.noteLength} {...text("address")} />
    </>
  );
}
