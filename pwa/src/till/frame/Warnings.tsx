import { Button } from "@mantine/core";
import type { ReactNode } from "react";
import { upgrade } from "../../app/upgrade";
import { useStrings } from "../../language/strings";
import { useStore, useStorePart } from "../../state/useStore";
import { useTill } from "../context";
import classes from "./frame.module.css";
import { frameStrings } from "./strings";
import { whyNotSaved } from "./useSaving";
import { useStorageHealth } from "./useStorageHealth";

const OLD_OUTBOX_MS = 24 * 60 * 60 * 1000;

/** What puts the till's unsent work at risk. None of it stops a sale. */
export function Warnings({ onDetails }: { onDetails(): void }) {
  const t = useStrings(frameStrings);
  const { engine, formats, cart } = useTill();
  const { link, oldestPendingAt } = useStore(engine.status);
  const { isKept, isNearlyFull } = useStorageHealth();
  const cartFailure = useStore(cart.failure);
  const isCartEmpty = useStorePart(cart, (open) => open.lines.length === 0);
  const applyUpgrade = useStore(upgrade);
  const isOld = oldestPendingAt && engine.clock.now().getTime() - Date.parse(oldestPendingAt) > OLD_OUTBOX_MS;
  const details = { label: t("details"), run: onDetails };
  return (
    <div>
      {link === "unauthorised" && <Warning action={details}>{t("revoked")}</Warning>}
      {isOld && link !== "unauthorised" && (
        <Warning action={details}>{t("oldOutbox", { time: formats.dateTime(oldestPendingAt) })}</Warning>
      )}
      {cartFailure ? (
        <Warning>{whyNotSaved(cartFailure)}</Warning>
      ) : (
        isNearlyFull && <Warning>{t("storageFull")}</Warning>
      )}
      {!isKept && oldestPendingAt && link === "offline" && <Warning>{t("storageNotKept")}</Warning>}
      {applyUpgrade && isCartEmpty && (
        <Warning action={{ label: t("upgradeNow"), run: applyUpgrade }}>{t("upgrade")}</Warning>
      )}
    </div>
  );
}

function Warning({ children, action }: { children: ReactNode; action?: { label: string; run(): void } }) {
  return (
    <div className={classes.warning} role="note">
      {children}
      {action && (
        <Button variant="default" onClick={action.run}>
          {action.label}
        </Button>
      )}
    </div>
  );
}
