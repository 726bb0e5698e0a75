import { useWindowEvent } from "@mantine/hooks";
import { useEffect } from "react";

const SPARE_STEP = "dialog";

/**
 * Gives the browser's Back a spare step to take, so that it closes what is open rather than leave the till. A step that
 * goes unused is kept for the next dialog: going back by script is slow enough to close that one instead.
 */
export function useBack(onBack: () => void) {
  useEffect(() => {
    if (history.state !== SPARE_STEP) {
      history.pushState(SPARE_STEP, "");
    }
  });
  useWindowEvent("popstate", onBack);
}
