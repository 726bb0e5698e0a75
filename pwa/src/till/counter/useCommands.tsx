import { type ReactNode, useEffect, useMemo } from "react";
import type { Store } from "../../state/Store";
import { ClearDialog } from "../bill/ClearDialog";
import { isEmpty } from "../bill/cart";
import { DiscountDialog } from "../bill/DiscountDialog";
import { LineDialog } from "../bill/LineDialog";
import { type Counter, useCounter } from "../context";
import { openDisplay } from "../customer-facing/openDisplay";
import { CustomersDialog } from "../customers/CustomersDialog";
import { SyncDialog } from "../frame/SyncDialog";
import type { Intent } from "../items/intent";
import { sellUnlisted, togglePriceCheck } from "../items/itemCommands";
import { ParkDialog } from "../parked/ParkDialog";
import type { Commands } from "./commands";
import { type LaterDialog, preloadLaterDialogs, showLater } from "./showLater";

export function useCommands(intent: Store<Intent>): Commands {
  const counter = useCounter();
  useEffect(preloadLaterDialogs, []);
  return useMemo(() => commandsOf(counter, intent), [counter, intent]);
}

function commandsOf(counter: Counter, intent: Store<Intent>): Commands {
  const { cart, show, lock } = counter;
  const onBill = (run: () => unknown) => () => !isEmpty(cart.get()) && run();
  const onGoods = (dialog: () => ReactNode) => () => cart.get().lines.length > 0 && show(dialog());
  const later = (dialog: LaterDialog) => () => showLater(counter, dialog);
  const commands: Commands = {
    pay: { letter: "P", run: onBill(counter.showPay) },
    line: { letter: "Q", run: onGoods(() => <LineDialog lineKey={cart.get().selected ?? 1} />) },
    discount: { letter: "D", run: onGoods(() => <DiscountDialog />) },
    coupon: { letter: "N", run: later(({ CouponDialog }) => <CouponDialog />) },
    note: { letter: "O", run: onBill(later(({ NoteDialog }) => <NoteDialog />)) },
    priceCheck: { letter: "V", run: () => togglePriceCheck(intent) },
    unlisted: { letter: "U", run: () => sellUnlisted(counter, intent) },
    customer: { letter: "C", run: () => show(<CustomersDialog />) },
    giftCard: { letter: "A", run: later(({ CardDialog }) => <CardDialog />) },
    park: { letter: "H", run: onBill(() => show(<ParkDialog />)) },
    clear: { letter: "X", run: onBill(() => show(<ClearDialog />)) },
    parked: { letter: "R", run: later(({ ParkedDialog }) => <ParkedDialog />) },
    sales: { letter: "S", run: later(({ SalesDialog }) => <SalesDialog />) },
    unreceipted: { letter: "B", run: later(({ UnreceiptedDialog }) => <UnreceiptedDialog />) },
    shift: { letter: "T", run: later(({ ShiftDialog }) => <ShiftDialog />) },
    drawer: { letter: "W", run: later(({ OpenDrawerDialog }) => <OpenDrawerDialog />) },
    sync: { letter: "Y", run: () => show(<SyncDialog />) },
    printer: { letter: "I", run: later(({ PrinterDialog }) => <PrinterDialog />) },
    paperless: {
      letter: "G",
      run() {
        const sale = counter.lastSale.get()?.sale;
        return sale && showLater(counter, ({ PaperlessDialog }) => <PaperlessDialog sale={sale} isCopy={false} />);
      },
    },
    display: { letter: "J", run: () => openDisplay(counter) },
    menu: { letter: "M", run: later(({ MenuDialog }) => <MenuDialog commands={commands} />) },
    lock: { letter: "L", run: lock },
    keys: { letter: "K", run: later(({ KeysDialog }) => <KeysDialog commands={commands} />) },
  };
  return commands;
}
