import { type MouseEvent, useRef } from "react";

/**
 * For `onClickCapture`. The second half of a double tap would land on whatever has taken the button's place: a way to
 * pay after Pay, or an item after Cash. It is dropped if the screen has changed since the first half.
 */
export function useBounceGuard(screen: unknown) {
  const lastTapped = useRef(screen);
  return (event: MouseEvent) => {
    if (event.detail > 1 && lastTapped.current !== screen) {
      event.preventDefault();
      event.stopPropagation();
    }
    lastTapped.current = screen;
  };
}
