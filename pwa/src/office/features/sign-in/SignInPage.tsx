import { Alert, Button } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { useLiveQuery } from "dexie-react-hooks";
import { FullPage } from "../../../controls/FullPage";
import { readEnrolment } from "../../../device/enrolment";
import { useStrings } from "../../../language/strings";
import { Form } from "../../kit/forms/Form";
import { PasswordField, UsernameField } from "../../kit/forms/fields";
import { useForm } from "../../kit/forms/useForm";
import { openApi } from "../../kit/server/Api";
import { signIn } from "../../kit/session/session";
import { LanguageLinks } from "../../kit/words/LanguageLinks";
import { DemoDoors } from "./DemoDoors";
import { signInStrings } from "./strings";

export default function SignInPage() {
  const t = useStrings(signInStrings);
  const form = useForm({ username: "", password: "" });
  const shop = useQuery({ queryKey: ["setup"], queryFn: () => openApi.get("/setup") }).data;
  const isTill = useLiveQuery(readEnrolment) !== undefined;
  return (
    <div className="office">
      <title>{t("title")}</title>
      <FullPage title={t(shop?.demo ? "demoTitle" : "title")}>
        {shop?.needed && <Alert>{t("notSetUp")}</Alert>}
        {shop?.demo && <DemoDoors users={shop.demo.users} />}
        <Form form={form} onSubmit={signIn} submitLabel={t("signIn")}>
          <UsernameField withAsterisk={false} {...form.text("username")} />
          <PasswordField withAsterisk={false} {...form.text("password")} />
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
