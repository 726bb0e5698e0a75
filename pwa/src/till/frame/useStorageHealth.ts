import { useEffect, useState } from "react";

const CHECK_EVERY_MS = 10 * 60 * 1000;
const LEAST_FREE_BYTES = 50 * 1024 * 1024;

/** Asks the browser to keep the till's storage, and watches how much room is left in it. */
export function useStorageHealth() {
  const [health, setHealth] = useState({ isKept: true, isNearlyFull: false });
  useEffect(() => {
    async function check() {
      const isKept = await navigator.storage.persist();
      const { usage = 0, quota = Number.POSITIVE_INFINITY } = await navigator.storage.estimate();
      setHealth({ isKept, isNearlyFull: quota - usage < LEAST_FREE_BYTES });
    }
    const checkOrDoubt = () => check().catch(() => setHealth({ isKept: false, isNearlyFull: false }));
    void checkOrDoubt();
    const timer = setInterval(checkOrDoubt, CHECK_EVERY_MS);
    return () => clearInterval(timer);
  }, []);
  return health;
}
