import { Group, Text } from "@mantine/core";
import { type ReactNode, useState } from "react";
import { useStrings } from "../../../language/strings";
import { useRead } from "../../kit/data/queries";
import { DialogButton } from "../../kit/forms/DialogButton";
import { Card } from "../../kit/frame/Page";
import { Tag } from "../../kit/frame/Tag";
import { useOffice } from "../../kit/session/context";
import { FactorSetUp } from "./FactorSetUp";
import { ProofForm } from "./ProofForm";
import { RecoveryCodes } from "./RecoveryCodes";
import { securityStrings } from "./securityStrings";

export function SecondFactorCard() {
  const t = useStrings(securityStrings);
  const { user, api } = useOffice();
  const isOn = user.hasSecondFactor;
  const state = useRead("/auth/totp", {}, { enabled: isOn, live: false }).data;
  const renewCodes = (body: { password: string }) => api.post("/auth/totp/recovery-codes", { body });

  return (
    <Card title={t("twoStep")} actions={isOn ? <Tag tone="good">{t("on")}</Tag> : <Tag>{t("off")}</Tag>} padded>
      <Text size="sm">
        {!isOn && t("offHelp")}
        {isOn && state?.on && t("codesLeft", { count: state.recoveryCodesLeft })} {state?.required && t("required")}
      </Text>
      <Group gap="xs">
        {/* One button for both, so that its dialog stays open once the factor is on. */}
        <DialogButton label={t(isOn ? "newPhone" : "turnOn")} title={t("twoStep")}>
          <EndingInCodes>{(show) => <FactorSetUp user={user} api={api} onTurnedOn={show} />}</EndingInCodes>
        </DialogButton>
        {isOn && (
          <DialogButton label={t("newCodes")}>
            <EndingInCodes>
              {(show) => (
                <ProofForm
                  user={user}
                  submitLabel={t("next")}
                  continues
                  onSubmit={async (proof) => show((await renewCodes(proof)).recoveryCodes)}
                />
              )}
            </EndingInCodes>
          </DialogButton>
        )}
        {isOn && !state?.required && (
          <DialogButton label={t("turnOff")} title={t("twoStep")}>
            <ProofForm
              user={user}
              submitLabel={t("turnOff")}
              onSubmit={(body) => api.post("/auth/totp/off", { body })}
            />
          </DialogButton>
        )}
      </Group>
    </Card>
  );
}

/** The codes are forgotten when the dialog closes. */
function EndingInCodes({ children }: { children(show: (codes: string[]) => void): ReactNode }) {
  const [codes, setCodes] = useState<string[]>();
  return codes ? <RecoveryCodes codes={codes} /> : children(setCodes);
}
