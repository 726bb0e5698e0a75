import { Alert, Anchor } from "@mantine/core";
import { TriangleAlert } from "lucide-react";
import { Link } from "wouter";
import type { Schemas } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { useRead } from "../../kit/data/queries";
import { Problem } from "../../kit/server/Api";
import { objectionTo } from "../../kit/server/problems";
import { useAge, useSize } from "./measures";
import { backupStrings } from "./strings";

function inWords({ code, detail }: Schemas["BackupFailure"]): string {
  return objectionTo(new Problem({ code, detail, title: "", status: 0 })).message;
}

/** Whatever puts the shop's history at risk. Nearly always, nothing. */
export function BackupAlerts({ withLink }: { withLink?: boolean }) {
  const t = useStrings(backupStrings);
  const age = useAge();
  const size = useSize();
  const state = useRead("/backup/state", undefined, { live: false }).data;
  if (!state) {
    return null;
  }

  const { disks, dailyFailure, offSite } = state;
  const lastCopy = offSite?.copies[0] && age(offSite.copies[0].takenAt);
  const alerts = disks.flatMap(({ filling, folder, freeBytes }, index) => {
    const text = t(index === 0 ? "diskLeft" : "backupDiskLeft", { free: size(freeBytes), folder });
    return filling ? [{ title: t("diskFilling"), text }] : [];
  });
  if (dailyFailure) {
    alerts.push({ title: t("dailyFailed"), text: inWords(dailyFailure) });
  }
  if (offSite?.failure) {
    alerts.push({ title: t("copyFailed"), text: inWords(offSite.failure) });
  } else if (lastCopy?.isOverdue) {
    alerts.push({ title: t("copyOverdue"), text: t("lastWent", { when: lastCopy.when }) });
  }

  return alerts.map(({ title, text }) => (
    <Alert key={title + text} color="red" title={title} icon={<TriangleAlert />} style={{ overflowWrap: "anywhere" }}>
      {text}{" "}
      {withLink && (
        <Anchor component={Link} href="/office/backups" c="inherit" inherit underline="always">
          {t("open")}
        </Anchor>
      )}
    </Alert>
  ));
}
