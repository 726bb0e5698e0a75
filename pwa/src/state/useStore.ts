import { useSyncExternalStore } from "react";
import type { Watchable } from "./Store";

export function useStore<Value>(store: Watchable<Value>): Value {
  return useSyncExternalStore(store.subscribe, store.get);
}
