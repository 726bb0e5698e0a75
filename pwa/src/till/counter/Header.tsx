import { Button, Text } from "@mantine/core";
import { useLiveQuery } from "dexie-react-hooks";
import { CirclePause, LockKeyhole, Menu, ReceiptText, Wallet } from "lucide-react";
import { useStrings } from "../../language/strings";
import { SyncBadge } from "../../sync-screen/SyncBadge";
import { useCounter } from "../context";
import { parkedBillsOf } from "../parked/parking";
import type { Commands } from "./commands";
import classes from "./counter.module.css";
import { counterStrings } from "./strings";

export function Header({ commands }: { commands: Commands }) {
  const t = useStrings(counterStrings);
  const { engine, enrolment, branch, cashier, shift } = useCounter();
  const parked = useLiveQuery(async () => (await parkedBillsOf(engine.db)).length, [engine], 0);
  const quiet = { variant: "subtle", color: "gray", fw: 500, h: 48, px: "sm" };
  return (
    <header className={classes.header}>
      <img className={classes.notOnPhone} src="/icon.svg" alt="" width={30} height={30} />
      <h1 className={classes.place}>
        {branch.name} <span>{enrolment.name}</span>
      </h1>
      <Button
        {...quiet}
        className={parked > 0 ? classes.parked : classes.roomy}
        {...(parked > 0 && { variant: "light", color: "yellow" })}
        leftSection={<CirclePause size={18} />}
        rightSection={parked > 0 && <b>{parked}</b>}
        onClick={commands.parked.run}
      >
        <span className={classes.word}>{t("parked")}</span>
      </Button>
      <Button {...quiet} className={classes.roomy} leftSection={<ReceiptText size={18} />} onClick={commands.sales.run}>
        {t("sales")}
      </Button>
      <Button {...quiet} className={classes.roomy} leftSection={<Wallet size={18} />} onClick={commands.shift.run}>
        {t(shift ? "shift" : "openShift")}
      </Button>
      <SyncBadge engine={engine} h={48} px="sm" onClick={commands.sync.run} />
      <Button
        {...quiet}
        className={classes.notOnPhone}
        maw={200}
        title={t("lock")}
        leftSection={<LockKeyhole size={18} />}
        onClick={commands.lock.run}
      >
        <Text span inherit truncate lh={1.4}>
          {cashier.displayName}
        </Text>
      </Button>
      <Button {...quiet} flex="none" aria-label={t("menu")} onClick={commands.menu.run}>
        <Menu />
      </Button>
    </header>
  );
}
