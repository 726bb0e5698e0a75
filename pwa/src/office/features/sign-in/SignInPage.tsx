import { Alert, Button } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { useLiveQuery } from "dexie-react-hooks";
import { useState } from "react";
import { FullPage } from "../../../controls/FullPage";
import { readEnrolment } from "../../../device/enrolment";
import { useStrings } from "../../../language/strings";
import { CodeField } from "../../kit/forms/CodeField";
import { Form } from "../../kit/forms/Form";
import { PasswordField, UsernameField } from "../../kit/forms/fields";
import { useForm } from "../../kit/forms/useForm";
import { openApi, Problem } from "../../kit/server/Api";
import { signIn } from "../../kit/session/session";
import { LanguageLinks } from "../../kit/words/LanguageLinks";
import { DemoDoors } from "./DemoDoors";
import { signInStrings } from "./strings";

export default function SignInPage() {
  const t = useStrings(signInStrings);
  const form = useForm({ username: "", password: "", code: "" });
  const [codeAskedOf, setCodeAskedOf] = useState<string>();
  const shop = useQuery({ queryKey: ["setup"], queryFn: () => openApi.get("/setup") }).data;
  const isTill = useLiveQuery(readEnrolment) !== undefined;
  const asksCode = codeAskedOf === form.values.username;

  async function enter(values: typeof form.values) {
    try {
      await signIn({ ...values, code: asksCode ? values.code : undefined });
    } catch (error) {
      if (!(error instanceof Problem && error.answer.code === "code_required")) {
        throw error;
      }
      setCodeAskedOf(values.username);
    }
  }

  return (
    <div className="office">
      <title>{t("title")}</title>
      <FullPage title={t(shop?.demo ? "demoTitle" : "title")}>
        {shop?.needed && <Alert>{t("notSetUp")}</Alert>}
        {shop?.demo && <DemoDoors users={shop.demo.users} />}
        <Form form={form} onSubmit={enter} submitLabel={t("signIn")}>
          <UsernameField withAsterisk={false} {...form.text("username")} />
          <PasswordField withAsterisk={false} {...form.text("password")} />
          {asksCode && <CodeField withAsterisk={false} autoFocus {...form.text("code")} />}
        </Form>
        {isTill && (
          <Button component="a" href="/till" variant="default">
            {t("backToTill")}
          </Button>
        )}
        <LanguageLinks />
      </FullPage>
    </div>
  );
}
