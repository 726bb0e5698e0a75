import { Divider, SegmentedControl, Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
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
import { RestoreForm } from "../backups/RestoreForm";
import { BranchBasics, newBranch } from "../branches/BranchBasics";
import { signInStrings } from "./strings";

export default function SetUpPage() {
  const t = useStrings(signInStrings);
  const [, navigate] = useLocation();
  const shop = useQuery({ queryKey: ["setup"], queryFn: () => openApi.get("/setup") }).data;
  const form = useForm({ displayName: "", username: "", password: "", pin: "", ...newBranch() });
  const [isRestoring, setRestoring] = useState(false);
  // After the #, the link's secret stays out of every server's and proxy's log.
  const token = () => location.hash.slice(1);

  async function setUp({ displayName, username, password, pin, ...branch }: typeof form.values) {
    await openApi.post("/setup", {
      body: { token: token(), displayName, username, password, pin, language: language.get(), branch },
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
        <SegmentedControl
          aria-label={t("setUpTitle")}
          data={[
            { value: "new", label: t("newShop") },
            { value: "backup", label: t("fromBackup") },
          ]}
          value={isRestoring ? "backup" : "new"}
          onChange={(way) => setRestoring(way === "backup")}
        />
        <Text c="dimmed">{t(isRestoring ? "fromBackupLead" : "setUpLead")}</Text>
        {isRestoring ? (
          <RestoreForm token={token()} />
        ) : (
          <Form form={form} onSubmit={setUp} submitLabel={t("setUp")}>
            <Divider label={t("you")} />
            <NameField label={t("yourName")} autoComplete="name" {...form.text("displayName")} />
            <UsernameField {...form.text("username")} />
            <NewPasswordField {...form.text("password")} />
            <PinField {...form.text("pin")} />
            <Divider label={t("firstBranch")} />
            <BranchBasics form={form} />
          </Form>
        )}
        <LanguageLinks />
      </FullPage>
    </div>
  );
}
