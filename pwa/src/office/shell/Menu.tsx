import { ActionIcon, Badge, Text } from "@mantine/core";
import { useLiveQuery } from "dexie-react-hooks";
import { CircleUser, LogOut, ScanBarcode } from "lucide-react";
import { Link, useLocation } from "wouter";
import { readEnrolment } from "../../device/enrolment";
import { useStrings } from "../../language/strings";
import { leave } from "../features/account/leave";
import { useInboxCounts } from "../features/approvals/useInboxCounts";
import { useOffice } from "../kit/session/context";
import { sectionNames } from "../kit/words/sectionNames";
import { words } from "../kit/words/words";
import { menu, sectionAt } from "./sections";
import classes from "./shell.module.css";
import { shellStrings } from "./strings";

export function Menu({ onChosen }: { onChosen?(): void }) {
  const t = useStrings(shellStrings);
  const names = useStrings(sectionNames);
  const w = useStrings(words);
  const { user, sees } = useOffice();
  const [path] = useLocation();
  const isTill = useLiveQuery(readEnrolment) !== undefined;
  const held = useInboxCounts()?.held ?? 0;
  const groups = menu
    .map(({ name, sections }) => ({ name, sections: sections.filter((section) => sees(section.needs)) }))
    .filter(({ sections }) => sections.length > 0);

  return (
    <nav className={classes.menu} aria-label={t("menu")}>
      <div className={classes.brand}>
        <img src="/icon.svg" alt="" width={26} height={26} />
        Flux
      </div>
      <div className={classes.sections}>
        {isTill && (
          <a href="/till">
            <ScanBarcode size={17} />
            {t("openTill")}
          </a>
        )}
        {groups.map(({ name, sections }) => (
          <div key={name ?? ""}>
            {name && <div className={classes.group}>{names(name)}</div>}
            {sections.map(({ name, path: to, icon: Icon }) => (
              <Link
                key={to}
                href={to}
                onClick={onChosen}
                aria-current={sectionAt(path)?.path === to ? "page" : undefined}
              >
                <Icon size={17} />
                {names(name)}
                {name === "approvals" && held > 0 && (
                  <Badge component="span" ml="auto" color="red" size="sm">
                    {held}
                  </Badge>
                )}
              </Link>
            ))}
          </div>
        ))}
      </div>
      <div className={classes.person}>
        <Link
          href="/office/account"
          onClick={onChosen}
          title={names("account")}
          aria-current={path === "/office/account" ? "page" : undefined}
        >
          <CircleUser size={17} />
          <Text span inherit truncate>
            {user.displayName}
          </Text>
        </Link>
        <ActionIcon
          variant="subtle"
          color="gray"
          size="lg"
          aria-label={w("signOut")}
          title={w("signOut")}
          onClick={leave}
        >
          <LogOut size={17} />
        </ActionIcon>
      </div>
    </nav>
  );
}
