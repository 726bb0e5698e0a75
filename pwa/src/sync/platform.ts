/** All that the engine needs from the world. A browser, a test or a simulator supplies it. */
export interface Platform {
  fetch(url: string, init: RequestInit): Promise<Response>;
  /** The device's own clock, in milliseconds since 1970. It may be wrong. */
  now(): number;
  /** From 0 up to 1. */
  random(): number;
  /** Resolves after the time has passed, or as soon as the signal aborts. */
  sleep(ms: number, signal: AbortSignal): Promise<void>;
  /** Runs the work while no other tab of this device holds the same name. */
  withLock<Value>(name: string, work: () => Promise<Value>): Promise<Value>;
  indexedDB: IDBFactory;
  IDBKeyRange: typeof IDBKeyRange;
}

export function sleepOnTimer(ms: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const wake = () => {
      clearTimeout(timer);
      signal.removeEventListener("abort", wake);
      resolve();
    };
    const timer = setTimeout(wake, signal.aborted ? 0 : ms);
    signal.addEventListener("abort", wake);
  });
}
