import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { expect, test, vi } from "vitest";

const REQUEST = "/office/approvals/7?branch=1";

/** Taps a notice while windows are open at these paths. */
async function tapWith(...paths: string[]) {
  const windows = paths.map((path) => ({ url: `http://127.0.0.1${path}`, focus: vi.fn(), navigate: vi.fn() }));
  const openWindow = vi.fn();
  const listeners = new Map<string, (event: object) => void>();
  const self = { addEventListener: listeners.set.bind(listeners), clients: { matchAll: () => windows, openWindow } };
  runInNewContext(readFileSync("public/alerts-worker.js", "utf8"), { self, URL });

  const notification = { data: { url: REQUEST }, close: vi.fn() };
  await new Promise((waitUntil) => listeners.get("notificationclick")?.({ notification, waitUntil }));
  return { opened: openWindow.mock.calls.flat(), shown: windows.map(({ navigate }) => navigate.mock.calls.flat()) };
}

test("a tap opens the request in a window of its own, and leaves a till and a form as they are", async () => {
  expect(await tapWith("/", "/office/items/new")).toEqual({ opened: [REQUEST], shown: [[], []] });
});

test("a window that shows the approvals is used again", async () => {
  expect(await tapWith("/", "/office/approvals")).toEqual({ opened: [], shown: [[], [REQUEST]] });
});
