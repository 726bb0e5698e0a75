import { Alert, Anchor, Burger, Button, Drawer, Group, NativeSelect, Text } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { useEffect } from "react";
import { useLocation } from "wouter";
import { upgrade } from "../../app/upgrade";
import { useStrings } from "../../language/strings";
import { useStore } from "../../state/useStore";
import { SyncBadge } from "../../sync-screen/SyncBadge";
import { SyncScreen } from "../../sync-screen/SyncScreen";
import { Dialog } from "../forms/DialogButton";
import { dismissProblem } from "../frame/Notices";
import { Letterhead } from "../frame/Printing";
import { words } from "../frame/words";
import { useOffice } from "../session/context";
import { chooseBranch } from "../session/session";
import { CurrentPage } from "./CurrentPage";
import { Menu } from "./Menu";
import { sectionAt } from "./sections";
import classes from "./shell.module.css";
import { shellStrings } from "./strings";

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
        {can("sync") && <SyncBadge engine={engine} onClick={sync.open} ml="auto" px="xs" miw={0} />}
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

function BranchSwitcher() {
  const t = useStrings(shellStrings);
  const w = useStrings(words);
  const { branch, branches } = useOffice();
  const [path, navigate] = useLocation();
  if (branches.length === 1) {
    return (
      <Text fw={600} truncate>
        {branch.name}
      </Text>
    );
  }
  return (
    <NativeSelect
      aria-label={w("branch")}
      className={classes.branch}
      data={branches.map(({ id, name, active }) => ({ value: id, label: active ? name : t("inactive", { name }) }))}
      value={branch.id}
      onChange={(event) => {
        // A document, or a filter by one, means nothing in another branch.
        navigate(sectionAt(path)?.path ?? "/office");
        chooseBranch(event.currentTarget.value);
      }}
    />
  );
}
