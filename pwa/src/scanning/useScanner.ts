import { useEffect, useEffectEvent } from "react";
import { TouchedField } from "./TouchedField";
import { Wedge } from "./Wedge";

const LOOKS_LIKE_A_BARCODE = /^\]\w\w|\d{8}/;
/** Some scanners end with both a carriage return and a line feed. */
const SECOND_ENTER_MS = 40;

/**
 * Hears a keyboard-wedge scanner whatever has focus, and takes the code back out of any field that it was typed into.
 * Quick keys that do not look like a barcode count only if `isKnown` says so. Use one at a time on a screen.
 */
export function useScanner(onScan: (code: string) => void, isKnown: (code: string) => boolean = () => false) {
  const scanned = useEffectEvent(onScan);
  const isCode = useEffectEvent((code: string) => LOOKS_LIKE_A_BARCODE.test(code) || isKnown(code));

  useEffect(() => {
    const wedge = new Wedge();
    let field: TouchedField | undefined;
    let scannedAt = Number.NEGATIVE_INFINITY;

    function listen(event: KeyboardEvent) {
      // Autofill sends key events with no key.
      if (!event.key || (event.target instanceof HTMLInputElement && event.target.type === "password")) {
        return;
      }
      if (!wedge.isMidBurst(event.timeStamp)) {
        field?.release();
        field = undefined;
      }
      field ??= TouchedField.of(event.target);
      const code = wedge.press(event);
      const isCharacter = event.key.length === 1 && !event.altKey && !event.ctrlKey && !event.metaKey;
      const holdMs = isCharacter && field && wedge.holdMs(field.isEmptySearch);
      if (code !== undefined && isCode(code)) {
        swallow(event);
        scannedAt = event.timeStamp;
        field?.restore();
        scanned(code);
      } else if (event.key === "Enter" && event.timeStamp - scannedAt < SECOND_ENTER_MS) {
        swallow(event);
      } else if (holdMs) {
        field?.hold(event, holdMs);
      } else {
        field?.release();
      }
    }

    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    window.addEventListener("keydown", listen, options);
    // The first key of a scan may move the focus into a field, and then be typed there.
    window.addEventListener(
      "beforeinput",
      ({ target }) => {
        field ??= TouchedField.of(target);
      },
      options,
    );
    window.addEventListener("pointerdown", () => field?.release(), options);
    return () => listening.abort();
  }, []);
}

function swallow(event: KeyboardEvent) {
  event.preventDefault();
  event.stopImmediatePropagation();
}
