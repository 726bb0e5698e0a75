import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from "react";
import { limits } from "../../api/limits";
import { listPriceOf } from "../../catalogue/packs";
import { NO_UNITS_YET, useUnits } from "../../catalogue/useUnits";
import { useStrings } from "../../language/strings";
import { parseGs1 } from "../../scanning/gs1";
import { resolveScan, type Scan } from "../../scanning/resolveScan";
import { useScanner } from "../../scanning/useScanner";
import { Store } from "../../state/Store";
import { addLine, isEmpty, isFull, lineFor } from "../bill/cart";
import { useCounter } from "../context";
import { loadLater, showLater } from "../counter/showLater";
import { isDialogOf } from "../frame/Dialog";
import { QuestionDialog } from "../frame/QuestionDialog";
import { quantityQuestion } from "../frame/questions";
import { AgeDialog } from "./AgeDialog";
import { AskDialog } from "./AskDialog";
import { needsAgeCheck, withAgeChecked } from "./age";
import { multiplied, NO_INTENT, splitTimes } from "./intent";
import { itemStrings } from "./strings";

const RECEIPT_NUMBER = /^\S+-\d{6,}$/;
/** As against words that were searched for. */
const CODE = /^(?=.*\d)[!-~]{1,64}$/;
const CARD = /^(?=.*\d)[a-z\d]{12,32}$/i;
const QUESTIONS = [AskDialog, AgeDialog, QuestionDialog];

export type RingUp = ReturnType<typeof useRingUp>;

/** Puts items on the bill, whether they were scanned, typed or tapped. `dialog` is the one that is open, if any. */
export function useRingUp(dialog: ReactNode, isPaying: boolean) {
  const t = useStrings(itemStrings);
  const counter = useCounter();
  const { engine, branch, cart, money, formats, show, close, notify } = counter;
  const [intent] = useState(() => new Store(NO_INTENT));
  const units = useUnits(engine);
  const early = useRef<string[]>([]);

  const resolve = (code: string) =>
    resolveScan(code, { catalogue: engine.items.state.get().catalogue, units, branch }, engine.clock.now());
  const isItemCode = (code: string) => "item" in resolve(code);
  const isCoupon = (code: string) => !!cart.pricer.get()?.offers?.knowsCoupon(code);

  /** The unit, if it is sold by weight or volume. */
  function measureOf({ item, pack }: Scan) {
    const unit = units.get(item.unitId ?? "");
    return unit?.fractional && !pack ? unit : undefined;
  }

  function ask(question: ReactNode) {
    if (QUESTIONS.some((kind) => isDialogOf(dialog, kind))) {
      notify(t("answerFirst"), "problem");
    } else {
      show(question);
    }
  }

  function add(scan: Scan) {
    const { times, priceCheck } = intent.get();
    intent.set(priceCheck ? { priceCheck: { scan } } : NO_INTENT);
    if (priceCheck) {
      close();
    } else if (times) {
      addSeveral(scan, times);
    } else {
      addIfOfAge(scan);
    }
  }

  function addSeveral(scan: Scan, times: string) {
    const { name } = scan.item;
    const several = multiplied(scan, times, !!measureOf(scan));
    const question = quantityQuestion(counter, several?.quantity, measureOf(scan));
    if (!several) {
      notify(t("cannotMultiply", { name, times: formats.quantity(times) }), "problem");
    } else if (question) {
      ask(<QuestionDialog title={name} question={question} onYes={() => addIfOfAge(several)} />);
    } else {
      addIfOfAge(several);
    }
  }

  function addIfOfAge(scan: Scan) {
    const { name, minimumAge = 0 } = scan.item;
    if (needsAgeCheck(cart.get(), scan.item)) {
      ask(<AgeDialog name={name} age={minimumAge} onPass={() => putOnBill(scan)} />);
    } else {
      putOnBill(scan);
    }
  }

  function putOnBill(scan: Scan) {
    const asksPrice = !scan.gross && !scan.unitPrice && listPriceOf(scan.item, scan.pack) === undefined;
    const weighedIn = scan.quantity || scan.gross ? undefined : measureOf(scan);
    if (isFull(cart.get())) {
      notify(t("full", { count: limits.linesPerDocument }), "problem");
    } else if (asksPrice || weighedIn) {
      ask(<AskDialog scan={scan} asksPrice={asksPrice} weighedIn={weighedIn} />);
    } else {
      cart.change(money, (before) => withAgeChecked(addLine(before, lineFor(money, scan)), scan.item));
    }
  }

  function refuseUnknown(code: string) {
    const barcode = parseGs1(code, engine.clock.now().getUTCFullYear())?.gtin ?? code;
    const { times, priceCheck } = intent.get();
    intent.set(priceCheck ? { priceCheck: {} } : { times, unknownCode: CODE.test(barcode) ? barcode : undefined });
    notify(t("unknown", { code }), "problem");
  }

  function addByCode(code: string) {
    if (!engine.items.state.get().loaded || units === NO_UNITS_YET || !(cart.pricer.get() || isItemCode(code))) {
      early.current.push(code);
      return;
    }
    const result = resolve(code);
    const { times, rest } = splitTimes(code);
    if ("item" in result) {
      add(result);
    } else if (isCoupon(code)) {
      void import("../offers/later").then(({ scanCoupon }) => scanCoupon(counter, code));
    } else if (times && rest) {
      // The scan followed `3*` so closely that they came as one.
      intent.set({ times });
      addByCode(rest);
    } else if (RECEIPT_NUMBER.test(code)) {
      void showLater({ show, notify }, ({ SalesDialog }) => <SalesDialog key={code} number={code} />);
    } else {
      void takeAsCard(code, () =>
        result.refused === "unknown" ? refuseUnknown(code) : notify(t("misread"), "problem"),
      );
    }
  }

  async function takeAsCard(code: string, otherwise: () => void) {
    const later = await loadLater();
    if (!(await later?.scanCard(counter, code, isPaying).catch(() => false))) {
      otherwise();
    }
  }

  // A large catalogue, or the coupons, may still be loading when the first scan comes. That scan waits rather than being refused.
  const addEarlyScans = useEffectEvent(() => early.current.splice(0).forEach(addByCode));
  useEffect(() => engine.items.state.subscribe(() => addEarlyScans()), [engine]);
  useEffect(() => cart.pricer.subscribe(() => addEarlyScans()), [cart]);
  useEffect(() => {
    if (units !== NO_UNITS_YET) {
      addEarlyScans();
    }
  }, [units]);
  // Nothing that was meant for one customer carries over to the next.
  useEffect(() => cart.subscribe(() => isEmpty(cart.get()) && intent.set(NO_INTENT)), [cart, intent]);
  useScanner(addByCode, (code) => isItemCode(code) || isCoupon(code) || RECEIPT_NUMBER.test(code) || CARD.test(code));

  return { add, addByCode, isItemCode, measureOf, intent, units };
}
