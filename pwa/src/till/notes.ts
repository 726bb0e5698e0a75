import type { DeviceDatabase } from "../sync/database";

/** One thing that the till remembers for itself. Its key is on every till's disk, so it never changes. */
export function defineNote<Value>(key: string) {
  return {
    read: (db: DeviceDatabase) => db.notes.get(key) as Promise<Value | undefined>,
    write: (db: DeviceDatabase, value: Value | undefined) =>
      value === undefined ? db.notes.delete(key) : db.notes.put(value, key),
  };
}
