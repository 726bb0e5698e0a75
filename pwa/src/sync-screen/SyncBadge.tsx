import { Button, type ButtonProps } from "@mantine/core";
import { CircleAlert, CloudCheck, CloudOff, CloudUpload } from "lucide-react";
import { language } from "../language/language";
import { useStore } from "../state/useStore";
import type { SyncEngine } from "../sync/SyncEngine";
import type { SyncStatus } from "../sync/status";
import { syncStrings } from "./strings";

type Translate = ReturnType<typeof syncStrings.in>;

/** The quiet status that is always in sight. It takes a colour only when someone has to act. */
export function SyncBadge({ engine, ...button }: ButtonProps & { engine: SyncEngine; onClick?(): void }) {
  const status = useStore(engine.status);
  const t = syncStrings.in(useStore(language));
  const { link, pending, held, rejected } = status;
  const isTrouble = link === "unauthorised" || link === "failing" || rejected > 0;
  const linkIcon = link === "offline" ? CloudOff : pending > 0 || link === "connecting" ? CloudUpload : CloudCheck;
  const Icon = isTrouble || held > 0 ? CircleAlert : linkIcon;
  const words = [
    linkWords(status, t),
    held > 0 && t("held", { count: held }),
    rejected > 0 && t("rejected", { count: rejected }),
  ];
  const text = words.filter(Boolean).join(" · ") || t("allSent");
  return (
    <Button
      aria-label={text}
      variant={isTrouble || held > 0 || link === "offline" ? "light" : "subtle"}
      color={isTrouble ? "red" : held > 0 ? "yellow" : "gray"}
      fw={500}
      leftSection={<Icon size={18} />}
      {...button}
    >
      <span role="status" style={{ overflow: "hidden", textOverflow: "ellipsis", lineHeight: 1.4 }}>
        {text}
      </span>
    </Button>
  );
}

function linkWords({ link, pending, pendingTraces, copyComplete }: SyncStatus, t: Translate): string | undefined {
  const count = pending - pendingTraces;
  if (link === "offline" || link === "failing") {
    return count > 0 ? t(`${link}Pending`, { count }) : t(link);
  }
  if (link !== "unauthorised" && pending > 0) {
    return t("sending", { count: count || pending });
  }
  if (link === "online") {
    return copyComplete ? undefined : t("loading");
  }
  return t(link);
}
