import { Divider, Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { Redirect, useLocation } from "wouter";
import { FullPage } from "../../../controls/FullPage";
import { language } from "../../../language/language";
import { useStrings } from "../../../language/strings";
import { Form } from "../../kit/forms/Form";
import { NameField, NewPasswordField, PinField, UsernameField } from "../../kit/forms/fields";
import { useForm } from "../../kit/forms/useForm";
import { openApi } from "../../kit/server/Api";
import { signIn } from "../../kit/session/session";
import { LanguageLinks } from "../../kit/words/LanguageLinks";
import { BranchBasics, newBranch } from "../branches/BranchBasics";
import { signInStrings } from "./strings";

export default function SetUpPage() {
  const t = useStrings(signInStrings);
  const [, navigate] = useLocation();
  const shop = useQuery({ queryKey: ["setup"], queryFn: () => openApi.get("/setup") }).data;
  const form = useForm({ displayName: "", username: "", password: "", pin: "", ...newBranch() });

  async function setUp({ displayName, username, password, pin, ...branch }: typeof form.values) {
    // After the #, the link's secret stays out of every server's and proxy's log.
    const token = location.hash.slice(1);
    await openApi.post("/setup", {
      body: { token, displayName, username, password, pin, language: language.get(), branch },
    });
    await signIn({ username, password });
    navigate("/office", { replace: true });
  }

  if (shop?.needed === false) {
    return <Redirect to="/office" replace />;
  }

  return (
    <div className="office">
      <title>{t("setUpTitle")}</title>
      <FullPage title={t("setUpTitle")}>
        <Text c="dimmed">{t("setUpLead")}</Text>
        <Form form={form} onSubmit={setUp} submitLabel={t("setUp")}>
          <Divider label={t("you")} />
          <NameField label={t("yourName")} autoComplete="name" {...form.text("displayName")} />
          <UsernameField {...form.text("username")} />
          <NewPasswordField {...form.text("password")} />
          <PinField {...form.text("pin")} />
          <Divider label={t("firstBranch")} />
          <BranchBasics form={form} />
        </Form>
        <LanguageLinks />
      </FullPage>
    </div>
  );
}
