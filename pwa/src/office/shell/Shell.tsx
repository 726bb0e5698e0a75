import { Alert, Anchor, Burger, Button, Drawer, Group } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { useEffect } from "react";
import { useLocation } from "wouter";
import { upgrade } from "../../app/upgrade";
import { useStrings } from "../../language/strings";
import { useStore } from "../../state/useStore";
import { SyncBadge } from "../../sync-screen/SyncBadge";
import { SyncScreen } from "../../sync-screen/SyncScreen";
import { dismissProblem } from "../kit/feedback/Notices";
import { Dialog } from "../kit/forms/Dialog";
import { useOffice } from "../kit/session/context";
import { words } from "../kit/words/words";
import { BranchSwitcher } from "./BranchSwitcher";
import { CurrentPage } from "./CurrentPage";
import { Letterhead } from "./Letterhead";
import { Menu } from "./Menu";
import classes from "./shell.module.css";
import { shellStrings } from "./strings";
import { UnfinishedNote } from "./UnfinishedNote";
import { WaitingLink } from "./WaitingLink";

export function Shell() {
  const t = useStrings(shellStrings);
  const w = useStrings(words);
  const { branch, engine, formats, can } = useOffice();
  const [path] = useLocation();
  const [isMenuOpen, menu] = useDisclosure();
  const [isSyncOpen, sync] = useDisclosure();
  const reload = useStore(upgrade);
  useEffect(() => {
    if (path) {
      window.scrollTo(0, 0);
      dismissProblem();
    }
  }, [path]);

  return (
    <div className={`office ${classes.shell}`}>
      <Anchor href="#page" className={classes.skip}>
        {t("skip")}
      </Anchor>
      <div className={classes.side} data-screen-only>
        <Menu />
      </div>
      <Drawer
        opened={isMenuOpen}
        onClose={menu.close}
        size={280}
        title={t("menu")}
        className="office"
        closeButtonProps={{ "aria-label": w("close") }}
      >
        <Menu onChosen={menu.close} />
      </Drawer>
      <header className={classes.header} data-screen-only>
        <Burger opened={isMenuOpen} onClick={menu.toggle} size="sm" aria-label={t("menu")} className={classes.burger} />
        <BranchSwitcher />
        <WaitingLink />
        {can("sync") && (
          <SyncBadge engine={engine} onClick={sync.open} className={classes.sync} ml="auto" px="xs" miw={0} />
        )}
      </header>
      <main id="page" className={classes.page}>
        {reload && (
          <Alert mb="md" py="xs" data-screen-only>
            <Group justify="space-between">
              {t("upgrade")}
              <Button size="compact-sm" onClick={reload}>
                {t("reload")}
              </Button>
            </Group>
          </Alert>
        )}
        {!branch.active && (
          <Alert color="yellow" mb="md" data-screen-only>
            {t("inactiveNote")}
          </Alert>
        )}
        <UnfinishedNote />
        <Letterhead />
        <CurrentPage />
      </main>
      {isSyncOpen && (
        <Dialog title={t("sync")} onClose={sync.close} wide>
          <SyncScreen engine={engine} formats={formats} />
        </Dialog>
      )}
    </div>
  );
}
