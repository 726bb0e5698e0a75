import { beforeEach, expect, test } from "vitest";
import { backoffMs } from "./backoff";
import { Refused, Unreachable } from "./Connection";
import { OperationTooLarge } from "./compose";
import type { SyncEngine } from "./SyncEngine";
import { FakeDevice } from "./testing/FakeDevice";
import type { FakeServer } from "./testing/FakeServer";
import { aSale } from "./testing/samples";

let device: FakeDevice;
let server: FakeServer;
let engine: SyncEngine;

beforeEach(async () => {
  device = new FakeDevice();
  server = device.server;
  engine = await device.openSynced();
});

const numbers = () =>
  [...server.kept.values()].map(({ operation }) => operation.type === "sale.post" && operation.body.number);

test("a sale whose reply is lost is sent again unchanged", async () => {
  await engine.enqueue(aSale());
  server.fault = (_request, next) => {
    next();
    throw new TypeError("connection reset");
  };
  await expect(engine.syncOnce()).rejects.toThrow(Unreachable);
  expect(engine.status.get().pending).toBe(1);

  server.fault = undefined;
  await engine.syncOnce();
  expect(server.pushes).toHaveLength(2);
  expect(server.pushes[1]).toEqual(server.pushes[0]);
  expect(engine.status.get().pending).toBe(0);
});

test("two tabs number their sales in one sequence and send each once", async () => {
  const otherTab = await device.open();
  await Promise.all([engine.enqueue(aSale()), otherTab.enqueue(aSale()), engine.enqueue(aSale())]);
  await Promise.all([engine.syncOnce(), otherTab.syncOnce()]);
  expect(server.pushes.flat()).toHaveLength(3);
  expect(numbers()).toEqual(["T1-000001", "T1-000002", "T1-000003"]);
});

test("a failed local write leaves no operation and uses no receipt number", async () => {
  const full = () => Promise.reject(new DOMException("The disk is full", "QuotaExceededError"));
  await expect(engine.enqueue(aSale(), full)).rejects.toMatchObject({ name: "QuotaExceededError" });
  await engine.enqueue(aSale());
  await engine.syncOnce();
  expect(numbers()).toEqual(["T1-000001"]);
});

test("storage that is rolled back uses a receipt number again under a new id, and no sale is lost or doubled", async () => {
  const { db } = engine;
  await engine.enqueue(aSale("1.00"));
  const earlier = { entries: await db.outbox.toArray(), counters: await db.read("receiptCounters") };
  await engine.enqueue(aSale("2.00"));
  await engine.syncOnce();

  await db.outbox.clear();
  await db.outbox.bulkAdd(earlier.entries);
  await db.write("receiptCounters", { ...earlier.counters });
  const flags = [{ code: "number_repeated" as const, message: "", details: { number: "T1-000002" } }];
  server.decide = () => ({ flags });
  const restarted = await device.open();
  const { id } = await restarted.enqueue(aSale("3.00"));
  await restarted.syncOnce();

  expect(numbers()).toEqual(["T1-000001", "T1-000002", "T1-000002"]);
  expect(await restarted.outcomeOf(id)).toMatchObject({ outcome: "applied", flags });
  expect(restarted.status.get()).toMatchObject({ pending: 0, held: 0, rejected: 0 });
});

test("one id cannot be enqueued twice", async () => {
  await engine.enqueue({ ...aSale(), id: "cart" });
  await expect(engine.enqueue({ ...aSale("9.00"), id: "cart" })).rejects.toMatchObject({ name: "ConstraintError" });
});

test.each([
  ["a Wi-Fi login page", () => new Response("<h1>Welcome</h1>")],
  ["JSON that is not from Flux", () => Response.json({ results: [] })],
  ["an answer about other operations", () => server.answer({ results: [{ id: "other", outcome: "applied" }] })],
  ["an answer cut short", () => new Response('{"resul', { headers: server.answer({}).headers })],
])("%s acknowledges nothing", async (_name, answer) => {
  await engine.enqueue(aSale());
  server.fault = answer;
  await expect(engine.syncOnce()).rejects.toThrow(Unreachable);
  expect(await engine.outbox.counts()).toMatchObject({ pending: 1 });
});

test("a fault of the server is never an outcome", async () => {
  const { id } = await engine.enqueue(aSale());
  server.fault = () => server.answer({ code: "unavailable" }, 503, { "Retry-After": "7" });
  await expect(engine.syncOnce()).rejects.toMatchObject({ status: 503, retryAfterMs: 7_000 });
  expect(await engine.outcomeOf(id)).toBeUndefined();
  expect(engine.status.get()).toMatchObject({ link: "failing", pending: 1 });
});

test("held and rejected operations do not block those behind them", async () => {
  const outcomes = ["held", "rejected", "applied"] as const;
  let decided = 0;
  server.decide = () => ({ outcome: outcomes[decided++] });
  for (const _ of outcomes) {
    await engine.enqueue(aSale());
  }
  await engine.syncOnce();
  expect(engine.status.get()).toMatchObject({ pending: 0, held: 1, rejected: 1 });
});

test("an operation that the server fails on is set aside, and tried again later", async () => {
  const culprit = await engine.enqueue(aSale());
  await engine.enqueue(aSale());
  const failed = { code: "operation_failed", detail: "It failed.", operationIds: [culprit.id] };
  server.fault = ({ operations }, next) =>
    operations.some(({ id }) => id === culprit.id) ? server.answer(failed, 500) : next();
  await engine.syncOnce();
  expect(numbers()).toEqual(["T1-000002"]);
  expect(await engine.outbox.get(culprit.id)).toMatchObject({ state: "pending", attempts: 1, lastError: "It failed." });

  server.fault = undefined;
  server.time += 61_000;
  await engine.syncOnce();
  expect(numbers()).toEqual(["T1-000002", "T1-000001"]);
});

test("a backlog is split at 500 operations", async () => {
  for (let count = 0; count < 501; count++) {
    await engine.outbox.add(aSale());
  }
  await engine.syncOnce();
  expect(server.pushes.map((batch) => batch.length)).toEqual([500, 1]);
});

test("a backlog is split at 8 MB, and what could never be sent is refused at once", async () => {
  const threeMegabytes = "€".repeat(1024 * 1024);
  for (let count = 0; count < 3; count++) {
    await engine.enqueue(aSale("1.00", threeMegabytes));
  }
  await engine.syncOnce();
  expect(server.pushes.map((batch) => batch.length)).toEqual([2, 1]);
  await expect(engine.enqueue(aSale("1.00", threeMegabytes.repeat(3)))).rejects.toThrow(OperationTooLarge);
});

test("batches shrink to fit a proxy's size limit", async () => {
  for (let count = 0; count < 5; count++) {
    await engine.enqueue(aSale());
  }
  server.fault = ({ operations }, next) => (operations.length > 2 ? new Response("", { status: 413 }) : next());
  await engine.syncOnce();
  expect(server.pushes.map((batch) => batch.length)).toEqual([2, 2, 1]);
});

test("an expired token is renewed, and a revoked one keeps the work", async () => {
  let token = "expired";
  const renew = async () => {
    token = "fresh";
    return true;
  };
  server.fault = (request, next) => (request.token === "fresh" ? next() : server.answer({}, 401));
  const office = await device.open({ databaseName: "office", credentials: { token: () => token, renew } });
  expect(await office.outcomeOf((await office.enqueue(aSale())).id)).toMatchObject({ outcome: "applied" });

  const { id } = await engine.enqueue(aSale());
  await expect(engine.syncOnce()).rejects.toThrow(Refused);
  expect((await engine.outbox.rescue()).operations).toMatchObject([{ id }]);
});

test("retries back off with jitter, up to a ceiling, and never sooner than the server asked", () => {
  expect([1, 2, 3, 50].map((failures) => backoffMs(failures, 0))).toEqual([500, 1_000, 2_000, 10_000]);
  expect(backoffMs(3, 1)).toBe(4_000);
  expect(backoffMs(1, 0, 7_000)).toBe(7_500);
});

test("a started engine drains by itself once the server is back", async () => {
  const naps: number[] = [];
  const { sleep } = device.platform;
  device.platform.sleep = async (ms, signal) => {
    const isTimeout = ms >= 30_000;
    await (isTimeout ? sleep(ms, signal) : naps.push(ms));
  };
  server.fault = (_request, next) => (naps.length < 3 ? Promise.reject(new TypeError("offline")) : next());
  await engine.enqueue(aSale());
  engine.start();
  await expect.poll(() => engine.status.get()).toMatchObject({ link: "online", pending: 0 });
  expect(naps.slice(0, 3)).toEqual([750, 1_500, 3_000]);
});

test("half an emoji in a name does not stop a sale", async () => {
  const { operation } = await engine.enqueue(aSale("1.00", "Tea \ud83c\0"));
  expect(operation.body.lines[0]?.name).toBe("Tea \ufffd\ufffd");
});
