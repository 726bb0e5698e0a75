import { Group, Text } from "@mantine/core";
import type { Schemas } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { notify } from "../../kit/feedback/Notices";
import { ActionButton } from "../../kit/forms/ActionButton";
import { ConfirmButton } from "../../kit/forms/ConfirmButton";
import { DialogButton } from "../../kit/forms/DialogButton";
import { Facts } from "../../kit/frame/Facts";
import { Card } from "../../kit/frame/Page";
import { refreshAll } from "../../kit/server/refresh";
import { useOffice } from "../../kit/session/context";
import { words } from "../../kit/words/words";
import { useAge, useSize } from "./measures";
import { OffSiteForm } from "./OffSiteForm";
import { backupStrings } from "./strings";

export function OffSiteCard({ offSite }: { offSite?: Schemas["OffSiteState"] }) {
  const t = useStrings(backupStrings);
  const w = useStrings(words);
  const { api } = useOffice();
  const age = useAge();
  const size = useSize();

  async function sendNow() {
    // A failure is news too.
    await api.post("/backup/off-site/copies").finally(refreshAll);
    notify(t("sent"));
  }

  if (!offSite) {
    return (
      <Card title={t("offSite")} padded>
        <Text>{t("offSitePitch")}</Text>
        <Group>
          <DialogButton label={t("setUp")} wide>
            <OffSiteForm />
          </DialogButton>
        </Group>
      </Card>
    );
  }

  const { endpoint, bucket, folder, copies } = offSite;
  const [last] = copies;
  const actions = (
    <>
      <ActionButton variant="default" action={sendNow}>
        {t("sendNow")}
      </ActionButton>
      <DialogButton label={w("edit")} title={t("offSite")} wide>
        <OffSiteForm present={offSite} />
      </DialogButton>
      <ConfirmButton label={t("stop")} warning={t("stopWarning")} onConfirm={() => api.delete("/backup/off-site")} />
    </>
  );
  return (
    <Card title={t("offSite")} actions={actions}>
      <Facts
        facts={[
          [t("lastCopy"), last ? `${age(last.takenAt).when} · ${size(last.bytes)}` : t("firstSoon")],
          [t("itsName"), last?.name],
          [t("kept"), copies.length],
          [t("goesTo"), [endpoint, bucket, folder].filter(Boolean).join("/")],
        ]}
      />
      <Text size="sm" c="dimmed" px="md" pb="md">
        {t("howToRestore")}
      </Text>
    </Card>
  );
}
