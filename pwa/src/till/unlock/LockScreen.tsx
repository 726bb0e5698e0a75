import { Alert, Button, Group, Text } from "@mantine/core";
import { useEffect, useState } from "react";
import { upgrade } from "../../app/upgrade";
import { FullPage } from "../../controls/FullPage";
import { isLanguage, setLanguage } from "../../language/language";
import { useStrings } from "../../language/strings";
import { useStore, useStorePart } from "../../state/useStore";
import { SyncBadge } from "../../sync-screen/SyncBadge";
import { isEmpty } from "../bill/cart";
import { type Unlocked, useTill } from "../context";
import { SyncDialog } from "../frame/SyncDialog";
import { languageNoteOf } from "./languageNote";
import { unlockStrings } from "./strings";
import { WhoAndPin } from "./WhoAndPin";

export function LockScreen({ onUnlock }: { onUnlock(person: Unlocked): void }) {
  const t = useStrings(unlockStrings);
  const { engine, enrolment, branch, staff, cart, close } = useTill();
  const [showsSync, setShowsSync] = useState(false);
  const applyUpgrade = useStore(upgrade);
  const isCartEmpty = useStorePart(cart, isEmpty);

  // Nobody is at the till and nothing is on the bill: the moment for a new version.
  useEffect(() => {
    if (isCartEmpty) {
      applyUpgrade?.();
    }
  }, [applyUpgrade, isCartEmpty]);

  async function unlock(person: Unlocked) {
    const spoken = (await languageNoteOf(person).read(engine.db)) ?? person.language;
    if (isLanguage(spoken)) {
      setLanguage(spoken);
    }
    close();
    onUnlock(person);
  }

  const obstacle = !branch.active ? t("inactive") : staff.length === 0 && t("nobody");
  return (
    <FullPage title={t("who")}>
      <Text c="dimmed" mt={-12}>
        {branch.name} · {enrolment.name}
      </Text>
      {obstacle ? (
        <Alert color="yellow">{obstacle}</Alert>
      ) : (
        <WhoAndPin people={staff} submit={t("unlock")} onUnlock={unlock} />
      )}
      <Group justify="space-between" gap={0}>
        <SyncBadge engine={engine} h={48} px="sm" onClick={() => setShowsSync(true)} />
        <Button component="a" href="/office" variant="subtle" color="gray" fw={500} h={48} px="sm">
          {t("backOffice")}
        </Button>
      </Group>
      {showsSync && <SyncDialog onClose={() => setShowsSync(false)} />}
    </FullPage>
  );
}
