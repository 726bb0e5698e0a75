import { afterEach, expect, test, vi } from "vitest";
import { freeBytes, keepStorage } from "./storageManager";

afterEach(() => vi.unstubAllGlobals());

const agree = async (): Promise<boolean> => true;
const refuse = (): Promise<never> => Promise.reject(new TypeError("Not here"));

test.for([
  ["says nothing of its storage", undefined, false, Number.POSITIVE_INFINITY],
  ["keeps it but gives no estimate", { persist: agree }, true, Number.POSITIVE_INFINITY],
  ["refuses both questions", { persist: refuse, estimate: refuse }, false, Number.POSITIVE_INFINITY],
  ["answers both", { persist: agree, estimate: async () => ({ quota: 90, usage: 20 }) }, true, 70],
] as const)("a till learns what it can from a browser that %s", async ([, storage, isKept, free]) => {
  vi.stubGlobal("navigator", { storage });
  expect([await keepStorage(), await freeBytes()]).toEqual([isKept, free]);
});
