import { Alert, Group } from "@mantine/core";
import { useStrings } from "../../../language/strings";
import { useRead } from "../../kit/data/queries";
import { To } from "../../kit/frame/To";
import { useAge } from "../backups/measures";
import { backupStrings } from "../backups/strings";
import { dashboardStrings } from "./strings";

export function BackupAge() {
  const t = useStrings(dashboardStrings);
  const backups = useStrings(backupStrings);
  const age = useAge();
  const system = useRead("/system", undefined, { live: false }).data;
  if (!system) {
    return null;
  }
  const { lastBackupAt, dailyBackups } = system;
  const last = lastBackupAt ? age(lastBackupAt) : undefined;
  const text = (
    <span>
      {last ? t("backup", { when: last.when }) : t(dailyBackups ? "noBackup" : "ownBackups")}{" "}
      <To href="/office/backups">{backups("title")}</To>
    </span>
  );
  return dailyBackups && last?.isOverdue ? (
    <Alert color="red" role="note">
      {text}
    </Alert>
  ) : (
    <Group justify="space-between" gap="0 16px" fz="sm" c="dimmed">
      {text}
      <span>{t("version", { version: system.version })}</span>
    </Group>
  );
}
