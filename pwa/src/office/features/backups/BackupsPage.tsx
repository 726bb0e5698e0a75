import { Text } from "@mantine/core";
import { Download } from "lucide-react";
import { useStrings } from "../../../language/strings";
import { useRead } from "../../kit/data/queries";
import { Loaded } from "../../kit/feedback/Loaded";
import { ActionButton } from "../../kit/forms/ActionButton";
import { type Fact, Facts } from "../../kit/frame/Facts";
import { Card, Page } from "../../kit/frame/Page";
import { saveFile } from "../../kit/server/saveFile";
import { useOffice } from "../../kit/session/context";
import { sectionNames } from "../../kit/words/sectionNames";
import { BackupAlerts } from "./BackupAlerts";
import { useAge, useSize } from "./measures";
import { OffSiteCard } from "./OffSiteCard";
import { backupStrings } from "./strings";

export default function BackupsPage() {
  const t = useStrings(backupStrings);
  const names = useStrings(sectionNames);
  const { api } = useOffice();
  const age = useAge();
  const size = useSize();
  const system = useRead("/system", undefined, { live: false }).data;
  const state = useRead("/backup/state", undefined, { live: false });
  const disks = (state.data?.disks ?? []).map(
    ({ freeBytes, totalBytes }, index): Fact => [
      t(index === 0 ? "room" : "roomForBackups"),
      t("freeOf", { free: size(freeBytes), total: size(totalBytes) }),
    ],
  );
  const download = (
    <ActionButton leftSection={<Download size={16} />} action={() => api.download("/backup", {}).then(saveFile)}>
      {t("download")}
    </ActionButton>
  );

  return (
    <Page title={t("title")} lead={t("lead")} parent={{ label: names("dashboard"), to: "/office" }} actions={download}>
      <BackupAlerts />
      <Text size="sm">{t("downloadHint")}</Text>
      {system && (
        <Card title={t("onServer")}>
          <Facts
            facts={[
              [t("last"), system.lastBackupAt ? age(system.lastBackupAt).when : t("none")],
              [t("daily"), t(system.dailyBackups ? "on" : "off")],
              ...disks,
            ]}
          />
        </Card>
      )}
      <Loaded query={state}>{({ offSite }) => <OffSiteCard offSite={offSite} />}</Loaded>
    </Page>
  );
}
