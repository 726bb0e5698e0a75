import { useEffect, useEffectEvent } from "react";

const SCAN = "flux:scan";

/** While this is on screen, scans come here and not to the screen behind it. */
export function useClaimedScans(onScan: (code: string) => void) {
  const claim = useEffectEvent((event: Event) => {
    event.preventDefault();
    onScan((event as CustomEvent<string>).detail);
  });
  useEffect(() => {
    const listening = new AbortController();
    window.addEventListener(SCAN, (event) => claim(event), { signal: listening.signal });
    return () => listening.abort();
  }, []);
}

/** Offers a scan to whatever has claimed them, and says whether it was taken. */
export function offerScan(code: string): boolean {
  return !window.dispatchEvent(new CustomEvent(SCAN, { detail: code, cancelable: true }));
}
