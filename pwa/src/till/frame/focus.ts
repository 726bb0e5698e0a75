import type { InputHTMLAttributes, KeyboardEvent } from "react";

/** On a touch screen, focusing a field would cover half of the till with a keyboard. */
export const hasKeyboard = !window.matchMedia("(pointer: coarse)").matches;

/** For the control that should have the focus when its dialog, or its step of a dialog, appears. The first one wins. */
export const focusFirst = { "data-autofocus": true, ref: takeFocus };
export const focusFirstWithKeyboard = hasKeyboard ? focusFirst : {};

/** Lets a field on a touch screen keep the focus, for a scanner, and raise the keyboard only when it is tapped. */
export const keyboardOnlyOnTap: Pick<
  InputHTMLAttributes<HTMLInputElement>,
  "inputMode" | "onPointerDown" | "onBlur"
> = hasKeyboard
  ? {}
  : {
      inputMode: "none",
      onPointerDown({ currentTarget }) {
        if (currentTarget.inputMode === "none") {
          // The mode is read when the focus arrives, which the tap is about to bring back.
          currentTarget.blur();
          currentTarget.inputMode = "search";
        }
      },
      onBlur({ currentTarget }) {
        currentTarget.inputMode = "none";
      },
    };

function takeFocus(control: HTMLElement | null) {
  control?.closest("[role=dialog], main")?.querySelector<HTMLElement>("[data-autofocus]:not([hidden])")?.focus();
}

export function arrowStep({ key }: KeyboardEvent): number | undefined {
  return { ArrowDown: 1, ArrowUp: -1 }[key];
}

const STOPS = ":is(input:not([type=radio]), button:not([tabindex='-1'])):enabled";

/** Makes ↑ and ↓ walk the fields and buttons inside an element. Radio buttons have their own use for those keys. */
export function walkWithArrows(event: KeyboardEvent<HTMLElement>) {
  const step = arrowStep(event);
  const stops = [...event.currentTarget.querySelectorAll<HTMLElement>(STOPS)];
  const from = stops.indexOf(event.target as HTMLElement);
  const next = step && from >= 0 && !event.defaultPrevented && stops[from + step];
  if (next) {
    event.preventDefault();
    next.focus();
  }
}
