import { useEffect } from "react";

const IDLE_MS = 5 * 60_000;
const CHECK_EVERY_MS = 5_000;

/** Locks a till that nobody has touched for five minutes. The bill stays as it is. */
export function useIdleLock(lock: () => void) {
  useEffect(() => {
    let touchedAt = Date.now();
    // By the clock rather than one long timer, which would stand still while the device sleeps.
    const check = () => Date.now() - touchedAt >= IDLE_MS && lock();
    const touch = () => {
      check();
      touchedAt = Date.now();
    };
    const timer = setInterval(check, CHECK_EVERY_MS);
    const listening = new AbortController();
    for (const type of ["pointerdown", "keyup"]) {
      window.addEventListener(type, touch, { capture: true, signal: listening.signal });
    }
    return () => {
      clearInterval(timer);
      listening.abort();
    };
  }, [lock]);
}
