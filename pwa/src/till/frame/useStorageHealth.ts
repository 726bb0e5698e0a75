import { useEffect, useState } from "react";
import { freeBytes, keepStorage } from "../../device/storageManager";

const CHECK_EVERY_MS = 10 * 60 * 1000;
const LEAST_FREE_BYTES = 50 * 1024 * 1024;

/** Asks the browser to keep the till's storage, and watches how much room is left in it. */
export function useStorageHealth() {
  const [health, setHealth] = useState({ isKept: true, isNearlyFull: false });
  useEffect(() => {
    async function check() {
      const isNearlyFull = (await freeBytes()) < LEAST_FREE_BYTES;
      // Firefox asks its user whether to keep it, and does not answer until they have.
      setHealth((before) => ({ ...before, isNearlyFull }));
      const isKept = await keepStorage();
      setHealth((before) => ({ ...before, isKept }));
    }
    void check();
    const timer = setInterval(check, CHECK_EVERY_MS);
    return () => clearInterval(timer);
  }, []);
  return health;
}
