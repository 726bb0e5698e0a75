import { useSyncExternalStore } from "react";
import type { Watchable } from "./Store";

export function useStore<Value>(store: Watchable<Value>): Value {
  return useSyncExternalStore(store.subscribe, store.get);
}

/** Redraws only when that part of the value changes. */
export function useStorePart<Value, Part>(store: Watchable<Value>, partOf: (value: Value) => Part): Part {
  return useSyncExternalStore(store.subscribe, () => partOf(store.get()));
}
