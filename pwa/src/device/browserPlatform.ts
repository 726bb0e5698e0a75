import Dexie from "dexie";
import { type Platform, sleepOnTimer } from "../sync/platform";
import { SyncEngine, type SyncOptions } from "../sync/SyncEngine";
import { lastingIndexedDB } from "./lastingIndexedDB";

// For listing the databases.
Dexie.dependencies.indexedDB = lastingIndexedDB;

export const browserPlatform: Platform = {
  fetch: (url, init) => fetch(url, init),
  now: () => Date.now(),
  random: () => Math.random(),
  sleep: sleepOnTimer,
  withLock: async (name, work) => await navigator.locks.request(name, work),
  indexedDB: lastingIndexedDB,
  IDBKeyRange,
};

/** Opens an engine in this browser and starts it. */
export async function startEngine(options: Omit<SyncOptions, "platform">): Promise<SyncEngine> {
  const engine = await SyncEngine.open({ ...options, platform: browserPlatform });
  // Only a hint to try now: whether the server is there is learned by asking it.
  window.addEventListener("online", () => engine.wake());
  engine.start();
  return engine;
}
