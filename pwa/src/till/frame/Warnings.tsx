import { upgrade } from "../../app/upgrade";
import { useStrings } from "../../language/strings";
import { useStore, useStorePart } from "../../state/useStore";
import { isEmpty } from "../bill/cart";
import { useTill } from "../context";
import { Banner } from "./Banner";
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
  const isCartEmpty = useStorePart(cart, isEmpty);
  const applyUpgrade = useStore(upgrade);
  const isOld = oldestPendingAt && engine.clock.now().getTime() - Date.parse(oldestPendingAt) > OLD_OUTBOX_MS;
  const details = { label: t("details"), run: onDetails };
  return (
    <>
      {link === "unauthorised" && <Banner action={details}>{t("revoked")}</Banner>}
      {isOld && link !== "unauthorised" && (
        <Banner action={details}>{t("oldOutbox", { time: formats.dateTime(oldestPendingAt) })}</Banner>
      )}
      {cartFailure ? <Banner>{whyNotSaved(cartFailure)}</Banner> : isNearlyFull && <Banner>{t("storageFull")}</Banner>}
      {!isKept && oldestPendingAt && link === "offline" && <Banner>{t("storageNotKept")}</Banner>}
      {applyUpgrade && isCartEmpty && (
        <Banner action={{ label: t("upgradeNow"), run: applyUpgrade }}>{t("upgrade")}</Banner>
      )}
    </>
  );
}
