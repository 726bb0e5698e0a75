import { expect, test, vi } from "vitest";
import { Unreachable } from "../../../sync/Connection";
import { exchangeCookie } from "./exchangeCookie";

test("an exchange whose answer was lost is repeated under the same key, and the next has a new one", async () => {
  const stored = new Map<string, string>();
  const keys: (string | null)[] = [];
  vi.stubGlobal("localStorage", {
    getItem: (name: string) => stored.get(name) ?? null,
    setItem: (name: string, value: string) => stored.set(name, value),
    removeItem: (name: string) => stored.delete(name),
  });
  vi.stubGlobal("fetch", async (_: string, request: RequestInit) => {
    keys.push(new Headers(request.headers).get("Idempotency-Key"));
    return keys.length === 1 ? Promise.reject(new TypeError()) : Response.json({}, { headers: { "Flux-Time": "now" } });
  });

  await expect(exchangeCookie()).rejects.toBeInstanceOf(Unreachable);
  await exchangeCookie();
  await exchangeCookie();

  expect(keys[1]).toBe(keys[0]);
  expect(keys[2]).not.toBe(keys[0]);
});
