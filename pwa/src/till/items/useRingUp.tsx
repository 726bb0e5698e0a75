import { type ReactNode, useEffect, useEffectEvent, useRef } from "react";
import { limits } from "../../api/limits";
import { listPriceOf } from "../../catalogue/packs";
import { NO_UNITS_YET, useUnits } from "../../catalogue/useUnits";
import { useStrings } from "../../language/strings";
import { resolveScan, type Scan } from "../../scanning/resolveScan";
import { useScanner } from "../../scanning/useScanner";
import { addLine, isFull, lineFor } from "../bill/cart";
import { useCounter } from "../context";
import { showLater } from "../counter/showLater";
import { isDialogOf } from "../frame/Dialog";
import { AskDialog } from "./AskDialog";
import { itemStrings } from "./strings";

const RECEIPT_NUMBER = /^\S+-\d{6,}$/;

export type RingUp = ReturnType<typeof useRingUp>;

/** Puts items on the bill, whether they were scanned, typed or tapped. `dialog` is the one that is open, if any. */
export function useRingUp(dialog: ReactNode) {
  const t = useStrings(itemStrings);
  const { engine, branch, cart, money, show, notify } = useCounter();
  const units = useUnits(engine);
  const early = useRef<string[]>([]);

  const resolve = (code: string) =>
    resolveScan(code, { catalogue: engine.items.state.get().catalogue, units, branch }, engine.clock.now());
  const isItemCode = (code: string) => "item" in resolve(code);

  function add(scan: Scan) {
    const unit = units.get(scan.item.unitId ?? "");
    const asksPrice = !scan.gross && !scan.unitPrice && listPriceOf(scan.item, scan.pack) === undefined;
    const weighedIn = unit?.fractional && !scan.quantity && !scan.gross && !scan.pack ? unit.name : undefined;
    if (isFull(cart.get())) {
      notify(t("full", { count: limits.linesPerDocument }), "problem");
    } else if (!asksPrice && !weighedIn) {
      cart.change(money, (before) => addLine(before, lineFor(money, scan)));
    } else if (isDialogOf(dialog, AskDialog)) {
      notify(t("answerFirst"), "problem");
    } else {
      show(<AskDialog scan={scan} asksPrice={asksPrice} weighedIn={weighedIn} />);
    }
  }

  function addByCode(code: string) {
    if (!engine.items.state.get().loaded || units === NO_UNITS_YET) {
      early.current.push(code);
      return;
    }
    const result = resolve(code);
    if ("item" in result) {
      add(result);
    } else if (RECEIPT_NUMBER.test(code)) {
      void showLater({ show, notify }, ({ SalesDialog }) => <SalesDialog key={code} number={code} />);
    } else {
      notify(t(result.refused, { code }), "problem");
    }
  }

  // A large catalogue may still be loading when the first scan comes. That scan waits rather than being refused.
  const addEarlyScans = useEffectEvent(() => early.current.splice(0).forEach(addByCode));
  useEffect(() => engine.items.state.subscribe(() => addEarlyScans()), [engine]);
  useEffect(() => {
    if (units !== NO_UNITS_YET) {
      addEarlyScans();
    }
  }, [units]);
  useScanner(addByCode, (code) => isItemCode(code) || RECEIPT_NUMBER.test(code));

  return { add, addByCode, isItemCode, units };
}
