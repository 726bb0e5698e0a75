import { Anchor, Code, Stack, Text } from "@mantine/core";
import { useState } from "react";
import type { Schemas } from "../../../api/wire";
import { QrCode } from "../../../controls/QrCode";
import { useStrings } from "../../../language/strings";
import { AppCodeField } from "../../kit/forms/CodeField";
import { Form } from "../../kit/forms/Form";
import { useForm } from "../../kit/forms/useForm";
import type { Api } from "../../kit/server/Api";
import type { User } from "../../kit/session/context";
import { ProofForm } from "./ProofForm";
import { securityStrings } from "./securityStrings";

interface Props {
  user: User;
  api: Api;
  onTurnedOn(recoveryCodes: string[]): void;
}

/** The password, and then the QR code and its first code. */
export function FactorSetUp({ user, api, onTurnedOn }: Props) {
  const t = useStrings(securityStrings);
  const form = useForm({ code: "" });
  const [offer, setOffer] = useState<Schemas["OfferedSecret"]>();

  async function turnOn(body: typeof form.values) {
    onTurnedOn((await api.put("/auth/totp", { body })).recoveryCodes);
  }

  if (!offer) {
    return (
      <ProofForm
        user={user}
        submitLabel={t("next")}
        continues
        onSubmit={(body) => api.post("/auth/totp", { body }).then(setOffer)}
      />
    );
  }
  return (
    <Form form={form} onSubmit={turnOn} submitLabel={t("turnOn")} continues>
      <Text role="status">{t("scan")}</Text>
      <Stack gap={6} align="center" ta="center">
        <QrCode text={offer.uri} label={t("qr")} width={196} />
        <Text size="sm">{t("byHand")}</Text>
        <Code fz="sm">{offer.secret.replace(/.{4}(?=.)/g, "$& ")}</Code>
        <Anchor href={offer.uri} size="sm" py={2} hiddenFrom="sm">
          {t("openApp")}
        </Anchor>
      </Stack>
      <AppCodeField {...form.text("code")} />
    </Form>
  );
}
