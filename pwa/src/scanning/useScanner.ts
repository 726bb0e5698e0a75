import { useEffect, useEffectEvent } from "react";
import { type ScanHandling, ScanListener } from "./ScanListener";
import { offerScan } from "./useClaimedScans";

/** Use one at a time on a screen, and another for its PIN field. */
export function useScanner(
  onScan: ScanHandling["onScan"],
  isKnown: ScanHandling["isKnown"] = () => false,
  { inSecrets = false } = {},
) {
  const scanned = useEffectEvent((code: string) => offerScan(code) || onScan(code));
  const knows = useEffectEvent(isKnown);

  useEffect(() => {
    const listening = new AbortController();
    new ScanListener({ onScan: scanned, isKnown: knows, inSecrets }).listen(listening.signal);
    return () => listening.abort();
  }, [inSecrets]);
}
