import { Alert, Group } from "@mantine/core";
import { useLocale } from "../../../language/format";
import { useStrings } from "../../../language/strings";
import { useRead } from "../../kit/data/queries";
import { useOffice } from "../../kit/session/context";
import { dashboardStrings } from "./strings";

const HOUR_MS = 3_600_000;
const OVERDUE_HOURS = 48;

export function BackupAge() {
  const t = useStrings(dashboardStrings);
  const ago = new Intl.RelativeTimeFormat(useLocale());
  const { engine } = useOffice();
  const system = useRead("/system", undefined, { live: false }).data;
  if (!system) {
    return null;
  }
  const { lastBackupAt, dailyBackups } = system;
  const hours = lastBackupAt ? Math.max(0, engine.clock.now().getTime() - Date.parse(lastBackupAt)) / HOUR_MS : 0;
  const when =
    hours < 1
      ? ago.format(-Math.ceil(hours * 60), "minute")
      : hours < OVERDUE_HOURS
        ? ago.format(-Math.floor(hours), "hour")
        : ago.format(-Math.floor(hours / 24), "day");
  const text = lastBackupAt ? t("backup", { when }) : t(dailyBackups ? "noBackup" : "ownBackups");
  return dailyBackups && hours >= OVERDUE_HOURS ? (
    <Alert color="red" role="note">
      {text}
    </Alert>
  ) : (
    <Group justify="space-between" gap="0 16px" fz="sm" c="dimmed">
      <span>{text}</span>
      <span>{t("version", { version: system.version })}</span>
    </Group>
  );
}
