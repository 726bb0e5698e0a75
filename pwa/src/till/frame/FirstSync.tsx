import { Button, Progress, Text } from "@mantine/core";
import { FullPage } from "../../controls/FullPage";
import { useStrings } from "../../language/strings";
import { useStore } from "../../state/useStore";
import type { SyncEngine } from "../../sync/SyncEngine";
import { frameStrings } from "./strings";

export function FirstSync({ engine }: { engine: SyncEngine }) {
  const t = useStrings(frameStrings);
  const { link } = useStore(engine.status);
  const isStuck = link === "offline" || link === "failing";
  return (
    <FullPage title={t("firstSync")}>
      {link === "unauthorised" ? (
        <>
          <Text>{t("revoked")}</Text>
          <Button component="a" href="/office" size="lg">
            {t("backOffice")}
          </Button>
        </>
      ) : (
        <>
          <Progress value={100} animated aria-hidden />
          <Text role="status">{t(isStuck ? "firstSyncOffline" : "firstSyncHelp")}</Text>
        </>
      )}
    </FullPage>
  );
}
