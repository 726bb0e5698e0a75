import { useEffect, useEffectEvent } from "react";
import { Wedge } from "./Wedge";

const LOOKS_LIKE_A_BARCODE = /^\]\w\w|\d{8}/;
/** Some scanners end with both a carriage return and a line feed. */
const SECOND_ENTER_MS = 40;

type Field = HTMLInputElement | HTMLTextAreaElement;

/**
 * Hears a keyboard-wedge scanner whatever has focus, and takes the code back out of any field that it was typed into.
 * Quick keys that do not look like a barcode count only if `isKnown` says so. Use one at a time on a screen.
 */
export function useScanner(onScan: (code: string) => void, isKnown: (code: string) => boolean = () => false) {
  const scanned = useEffectEvent(onScan);
  const isCode = useEffectEvent((code: string) => LOOKS_LIKE_A_BARCODE.test(code) || isKnown(code));

  useEffect(() => {
    const wedge = new Wedge();
    let undoTyping: (() => void) | undefined;
    let scannedAt = Number.NEGATIVE_INFINITY;

    function listen(event: KeyboardEvent) {
      const field = event.target instanceof HTMLInputElement || event.target instanceof HTMLTextAreaElement;
      // Autofill sends key events with no key.
      if (!event.key || (event.target instanceof HTMLInputElement && event.target.type === "password")) {
        return;
      }
      const isSecondEnter = event.key === "Enter" && event.timeStamp - scannedAt < SECOND_ENTER_MS;
      if (!wedge.isMidBurst(event.timeStamp)) {
        undoTyping = undefined;
      }
      // Looked for at every key, because the first one may move the focus into a search field.
      undoTyping ??= field ? snapshot(event.target as Field) : undefined;
      const code = wedge.press(event);
      const isScan = code !== undefined && isCode(code);
      if (isScan || isSecondEnter) {
        event.preventDefault();
        event.stopImmediatePropagation();
      }
      if (isScan) {
        scannedAt = event.timeStamp;
        undoTyping?.();
        scanned(code);
      }
    }

    window.addEventListener("keydown", listen, { capture: true });
    return () => window.removeEventListener("keydown", listen, { capture: true });
  }, []);
}

function snapshot(field: Field): () => void {
  const { value, selectionStart, selectionEnd } = field;
  return () => {
    // React watches the element's own setter, and would take a change made through it for no change.
    Object.getOwnPropertyDescriptor(Object.getPrototypeOf(field), "value")?.set?.call(field, value);
    field.dispatchEvent(new Event("input", { bubbles: true }));
    if (selectionStart !== null) {
      field.setSelectionRange(selectionStart, selectionEnd);
    }
  };
}
