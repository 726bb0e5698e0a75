import { Text } from "@mantine/core";
import { FullPage } from "../../../controls/FullPage";
import { useStrings } from "../../../language/strings";
import { ActionButton } from "../../kit/forms/ActionButton";
import type { Api } from "../../kit/server/Api";
import type { User } from "../../kit/session/context";
import { words } from "../../kit/words/words";
import { FactorSetUp } from "./FactorSetUp";
import { leave } from "./leave";
import { RecoveryCodes } from "./RecoveryCodes";
import { securityStrings } from "./securityStrings";

interface Props {
  user: User;
  api: Api;
  /** The recovery codes that are still to be read. */
  codes: string[] | undefined;
  setCodes(codes: string[] | undefined): void;
}

/** Stands in for the back office until a manager has the second factor that the Owner requires. */
export default function RequiredFactorPage({ user, api, codes, setCodes }: Props) {
  const t = useStrings(securityStrings);
  const w = useStrings(words);
  return (
    <div className="office">
      <title>{t("requiredTitle")}</title>
      <FullPage title={t("requiredTitle")}>
        {codes ? (
          <RecoveryCodes codes={codes} onDone={() => setCodes(undefined)} />
        ) : (
          <>
            <Text size="sm" c="dimmed">
              {t("requiredHelp")}
            </Text>
            <FactorSetUp user={user} api={api} onTurnedOn={setCodes} />
            <ActionButton variant="subtle" action={leave}>
              {w("signOut")}
            </ActionButton>
          </>
        )}
      </FullPage>
    </div>
  );
}
