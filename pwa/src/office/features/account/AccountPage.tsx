import { Group, NativeSelect, Text, useMantineColorScheme } from "@mantine/core";
import { LogOut } from "lucide-react";
import { isLanguage, languageNames } from "../../../language/language";
import { shopWords } from "../../../language/shopWords";
import { defineStrings, useStrings } from "../../../language/strings";
import { useStore } from "../../../state/useStore";
import { notify } from "../../kit/feedback/Notices";
import { complain } from "../../kit/feedback/useAction";
import { oneOf } from "../../kit/filters/useFilters";
import { ActionButton } from "../../kit/forms/ActionButton";
import { CodeField } from "../../kit/forms/CodeField";
import { DialogButton } from "../../kit/forms/DialogButton";
import { Form } from "../../kit/forms/Form";
import { NewPasswordField, Pair, PasswordField, PinField } from "../../kit/forms/fields";
import { useForm } from "../../kit/forms/useForm";
import { Card, Columns, Page } from "../../kit/frame/Page";
import { refreshAll } from "../../kit/server/refresh";
import { useOffice } from "../../kit/session/context";
import { words } from "../../kit/words/words";
import { leave } from "./leave";
import { SecondFactorCard } from "./SecondFactorCard";
import { SessionsCard } from "./SessionsCard";

const strings = defineStrings("officeAccount", {
  en: {
    preferences: "Preferences",
    appearance: "Appearance",
    auto: "As the device",
    light: "Light",
    dark: "Dark",
    security: "Signing in",
    changePassword: "Change password",
    changePin: "Change PIN",
    setPin: "Set a PIN",
    present: "Present password",
    next: "New password",
    passwordChanged: "Password changed. Your other devices are signed out.",
    signOutHelp: "Signing out removes the shop's data from this device.",
    unsent_one: "{{count}} document is not sent yet. It stays here, and goes when you next sign in.",
    unsent_other: "{{count}} documents are not sent yet. They stay here, and go when you next sign in.",
  },
  es: {
    preferences: "Preferencias",
    appearance: "Aspecto",
    auto: "Como el dispositivo",
    light: "Claro",
    dark: "Oscuro",
    security: "Acceso",
    changePassword: "Cambiar contraseña",
    changePin: "Cambiar PIN",
    setPin: "Crear un PIN",
    present: "Contraseña actual",
    next: "Contraseña nueva",
    passwordChanged: "Contraseña cambiada. Se cerró la sesión en tus otros dispositivos.",
    signOutHelp: "Al cerrar sesión se borran de este dispositivo los datos de la tienda.",
    unsent_one: "Queda {{count}} documento sin enviar. Se conserva y saldrá cuando vuelvas a iniciar sesión.",
    unsent_other: "Quedan {{count}} documentos sin enviar. Se conservan y saldrán cuando vuelvas a iniciar sesión.",
  },
});

const SCHEMES = ["auto", "light", "dark"] as const;

export default function AccountPage() {
  const t = useStrings(strings);
  const w = useStrings(words);
  const roles = useStrings(shopWords);
  const { user, api, engine, can } = useOffice();
  const { pending } = useStore(engine.status);
  const { colorScheme, setColorScheme } = useMantineColorScheme();

  function chooseLanguage(language: string) {
    if (isLanguage(language)) {
      api.put("/auth/language", { body: { language } }).then(refreshAll, complain);
    }
  }

  return (
    <Page
      title={user.displayName}
      lead={`${roles(user.role)} · ${user.username}`}
      actions={
        <ActionButton variant="default" leftSection={<LogOut size={16} />} action={leave}>
          {w("signOut")}
        </ActionButton>
      }
    >
      <Columns>
        <Card title={t("preferences")} padded>
          <Pair>
            <NativeSelect
              label={w("language")}
              data={Object.entries(languageNames).map(([value, label]) => ({ value, label }))}
              value={user.language}
              onChange={(event) => chooseLanguage(event.currentTarget.value)}
            />
            <NativeSelect
              label={t("appearance")}
              data={SCHEMES.map((value) => ({ value, label: t(value) }))}
              value={colorScheme}
              onChange={(event) => setColorScheme(oneOf(SCHEMES, event.currentTarget.value) ?? "auto")}
            />
          </Pair>
        </Card>
        <Card title={t("security")} padded>
          <Group gap="xs">
            <DialogButton label={t("changePassword")}>
              <PasswordForm />
            </DialogButton>
            {can("post_sale") && (
              <DialogButton label={t(user.hasPin ? "changePin" : "setPin")}>
                <PinForm />
              </DialogButton>
            )}
          </Group>
          <Text size="sm" c="dimmed">
            {t("signOutHelp")} {pending > 0 && t("unsent", { count: pending })}
          </Text>
        </Card>
      </Columns>
      <SecondFactorCard />
      <SessionsCard />
    </Page>
  );
}

function PasswordForm() {
  const t = useStrings(strings);
  const { api, user } = useOffice();
  const form = useForm({ currentPassword: "", newPassword: "", code: "" });
  return (
    <Form form={form} onSubmit={(body) => api.put("/auth/password", { body }).then(() => notify(t("passwordChanged")))}>
      <PasswordField label={t("present")} data-autofocus {...form.text("currentPassword")} />
      <NewPasswordField label={t("next")} {...form.text("newPassword")} />
      {user.hasSecondFactor && <CodeField {...form.text("code")} />}
    </Form>
  );
}

function PinForm() {
  const t = useStrings(strings);
  const w = useStrings(words);
  const { api, user } = useOffice();
  const form = useForm({ password: "", pin: "", code: "" });
  return (
    <Form form={form} onSubmit={(body) => api.put("/auth/pin", { body }).then(() => notify(w("saved")))}>
      <PasswordField label={t("present")} data-autofocus {...form.text("password")} />
      <PinField {...form.text("pin")} />
      {user.hasSecondFactor && <CodeField {...form.text("code")} />}
    </Form>
  );
}
