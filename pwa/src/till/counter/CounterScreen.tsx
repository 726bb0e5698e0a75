import { useLiveQuery } from "dexie-react-hooks";
import { type ReactNode, useCallback, useEffect, useMemo, useRef, useState } from "react";
import { Store } from "../../state/Store";
import { expiredItemIdsOf } from "../approval/concerns";
import { BillPanel } from "../bill/BillPanel";
import { isEmpty } from "../bill/cart";
import { CounterContext, type Unlocked, useCounter, useTill } from "../context";
import { useDisplay } from "../customer-facing/useDisplay";
import { isDialogOf } from "../frame/Dialog";
import { hasKeyboard } from "../frame/focus";
import { Warnings } from "../frame/Warnings";
import { ItemPanel } from "../items/ItemPanel";
import { useRingUp } from "../items/useRingUp";
import type { PaidSale } from "../pay/PaidSale";
import { PayPanel } from "../pay/PayPanel";
import { ApprovedRefunds } from "../returns/ApprovedRefunds";
import { openShiftOf } from "../shifts/shift";
import { useIdleLock } from "../unlock/useIdleLock";
import classes from "./counter.module.css";
import { Header } from "./Header";
import { useBounceGuard } from "./useBounceGuard";
import { useCommands } from "./useCommands";
import { useKeys } from "./useKeys";
import { useToday } from "./useToday";

interface Props {
  cashier: Unlocked;
  dialog: ReactNode;
  onLock(nobody: undefined): void;
}

export function CounterScreen({ cashier, dialog, onLock }: Props) {
  const till = useTill();
  const { db } = till.engine;
  const today = useToday();
  const shift = useLiveQuery(async () => ({ open: await openShiftOf(db) }), [db]);
  const expiredItemIds = useLiveQuery(() => expiredItemIdsOf(db, today), [db, today]);
  const lock = useCallback(() => onLock(undefined), [onLock]);
  const showPay = useCallback(() => till.show(<PayPanel />), [till]);
  const [lastSale] = useState(() => new Store<PaidSale | undefined>(undefined));
  useIdleLock(lock);
  useEffect(() => till.cart.handTo(cashier), [till.cart, cashier]);

  const counter = useMemo(
    () => shift && expiredItemIds && { ...till, cashier, shift: shift.open, expiredItemIds, lastSale, lock, showPay },
    [till, cashier, shift, expiredItemIds, lastSale, lock, showPay],
  );
  return (
    counter && (
      <CounterContext value={counter}>
        <Layout dialog={dialog} />
      </CounterContext>
    )
  );
}

function Layout({ dialog }: { dialog: ReactNode }) {
  const { cart } = useCounter();
  const searchField = useRef<HTMLInputElement>(null);
  const [isBillOpen, setBillOpen] = useState(false);
  const isPaying = isDialogOf(dialog, PayPanel);
  const ringUp = useRingUp(dialog, isPaying);
  const commands = useCommands(ringUp.intent);
  useKeys(commands, searchField, dialog);
  useDisplay();

  useEffect(() => {
    const focusSearch = () => searchField.current?.focus({ preventScroll: true });
    if (!dialog) {
      focusSearch();
      // A scanner that types through an input method needs a field in focus, and a tap takes the focus away.
      return hasKeyboard ? undefined : cart.subscribe(focusSearch);
    }
  }, [cart, dialog]);
  useEffect(() => cart.subscribe(() => isEmpty(cart.get()) && setBillOpen(false)), [cart]);
  const dropBounce = useBounceGuard(isPaying);

  return (
    <div className={classes.screen}>
      <Header commands={commands} />
      <div>
        <Warnings onDetails={commands.sync.run} />
        <ApprovedRefunds />
      </div>
      <main
        className={classes.main}
        onClickCapture={dropBounce}
        data-bill-open={isBillOpen || undefined}
        data-paying={isPaying || undefined}
        data-dialog-open={dialog ? true : undefined}
      >
        <ItemPanel ringUp={ringUp} searchField={searchField} />
        {isPaying && dialog}
        <BillPanel commands={commands} isOpen={isBillOpen} onToggle={() => setBillOpen(!isBillOpen)} />
      </main>
      {!isPaying && dialog}
    </div>
  );
}
