import { beforeEach, expect, test } from "vitest";
import type { Change, Item } from "../api/wire";
import { isAheadOfCopy } from "./database";
import type { SyncEngine } from "./SyncEngine";
import { FakeDevice } from "./testing/FakeDevice";
import type { FakeServer } from "./testing/FakeServer";
import { aBranch, anItem, aSale } from "./testing/samples";

const DAY_MS = 24 * 60 * 60 * 1000;

let device: FakeDevice;
let server: FakeServer;
let engine: SyncEngine;

beforeEach(async () => {
  device = new FakeDevice();
  server = device.server;
  engine = await device.openSynced();
});

const item = (fields: Partial<Item>): Change => ({ kind: "item", data: anItem(fields) });

async function catalogueOf(tab: SyncEngine) {
  await tab.items.refresh();
  return tab.items.state.get().catalogue;
}

test("a pull that is cut off goes on from its last stored page", async () => {
  server.pageSize = 1;
  server.publish(item({ id: "tea" }), item({ id: "jam" }), item({ id: "oil" }));
  let pulls = 0;
  server.fault = (_request, next) => (++pulls === 2 ? Promise.reject(new TypeError("offline")) : next());
  await expect(engine.syncOnce()).rejects.toThrow();

  const restarted = await device.openSynced();
  expect(pulls).toBe(4);
  expect((await catalogueOf(restarted)).size).toBe(3);
});

test("a waiting engine learns of a change without being asked", async () => {
  engine.start();
  server.publish(item({ id: "tea", price: "6.00" }));
  await expect.poll(() => engine.items.state.get().catalogue.get("tea")?.price).toBe("6.00");
});

test("a kind of change from a newer server is passed over", async () => {
  server.publish({ kind: "gift_card", data: { id: "card" } } as unknown as Change, item({ id: "tea" }));
  await engine.syncOnce();
  expect((await catalogueOf(engine)).size).toBe(1);
});

test("many edits of an item do not pile up on the device", async () => {
  server.pageSize = 1;
  server.publish(item({ id: "jam" }), ...Array.from({ length: 210 }, (_, price) => item({ price: String(price) })));
  await engine.syncOnce();
  expect(await engine.db.itemPages.count()).toBe(1);
  expect((await catalogueOf(await device.open())).all()).toMatchObject([{ id: "jam" }, { id: "tea", price: "209" }]);
});

test("a held operation takes its manager's decision, but not that of another with the same id", async () => {
  server.decide = () => ({ outcome: "held" });
  const { id, hash } = await engine.enqueue(aSale());
  await engine.syncOnce();
  const approved = { id, outcome: "applied" as const, reasons: [], flags: [] };

  server.publish({ kind: "outcome", data: { ...approved, hash: "another" } });
  await engine.syncOnce();
  expect(engine.status.get().held).toBe(1);

  server.publish({ kind: "outcome", data: { ...approved, hash } });
  await engine.syncOnce();
  expect(engine.status.get().held).toBe(0);
});

test("a decision that no pull brought is learned by asking again, an hour later", async () => {
  server.decide = () => ({ outcome: "held" });
  const { id } = await engine.enqueue(aSale());
  await engine.syncOnce();
  Object.assign(server.kept.get(id)?.result ?? {}, { outcome: "applied" });
  await engine.syncOnce();
  expect(engine.status.get().held).toBe(1);

  server.time += 61 * 60_000;
  await engine.syncOnce();
  expect(engine.status.get().held).toBe(0);
});

test("an operation counts as ahead of the copy until a pull has followed its push", async () => {
  const { id } = await engine.enqueue(aSale());
  const isAhead = async () => {
    const entry = await engine.outbox.get(id);
    return entry && isAheadOfCopy(entry, await engine.db.pullState());
  };
  await engine.outcomeOf(id);
  expect(await isAhead()).toBe(true);
  await engine.syncOnce();
  expect(await isAhead()).toBe(false);
});

test("after a restore the copy is replaced and every kept operation goes back with its seal", async () => {
  server.publish(item({ id: "made-after-the-backup" }));
  const { id } = await engine.enqueue(aSale());
  await engine.syncOnce();

  server.restoreEmptyBackup();
  server.publish(item({ id: "tea" }));
  await engine.syncOnce();
  expect(server.pushes.at(-1)).toMatchObject([{ id, seal: `${id}!` }]);
  expect((await catalogueOf(engine)).all()).toMatchObject([{ id: "tea" }]);
});

test("signing out forgets the copy but not the work, which still survives a restore", async () => {
  server.publish({ kind: "branch", data: aBranch() }, item({ id: "tea" }));
  const { id } = await engine.enqueue(aSale());
  await engine.syncOnce();
  await engine.forgetCopy();
  expect(await engine.db.read("branch")).toBeUndefined();
  expect((await catalogueOf(engine)).size).toBe(0);

  server.restoreEmptyBackup();
  await engine.syncOnce();
  expect([...server.kept.keys()]).toEqual([id]);
});

test("applied operations are kept for 35 days, and held ones until they are decided", async () => {
  await engine.enqueue(aSale());
  const held = await engine.enqueue(aSale());
  server.decide = ({ id }) => (id === held.id ? { outcome: "held" } : {});
  await engine.syncOnce();

  server.time += 35 * DAY_MS;
  await engine.syncOnce();
  expect(await engine.db.outbox.count()).toBe(2);

  server.time += DAY_MS;
  await engine.syncOnce();
  expect(await engine.db.outbox.toArray()).toMatchObject([{ id: held.id }]);
});

test("a wrong clock is corrected by the server's, and stays so after an offline restart", async () => {
  device.clockErrorMs = -400 * DAY_MS;
  await engine.syncOnce();
  const { operation } = await (await device.open()).enqueue(aSale());
  expect(operation.occurredAt).toBe(new Date(server.time).toISOString());
});

test("a till with no network switches prices by its corrected clock, and starts up with them", async () => {
  const at = (days: number) => new Date(server.time + days * DAY_MS).toISOString();
  const coming = [
    { changeId: "rise", startsAt: at(1), price: "2.10", packs: [{ size: "6", price: "10.50" }] },
    { changeId: "law", startsAt: at(2), taxRate: "21" },
  ];
  const packs = [{ name: "Box", size: "6", price: "10.00" }];
  device.clockErrorMs = 5 * DAY_MS;
  server.publish(item({ id: "tea", sku: "TEA", price: "2.00", taxRate: "19", packs, coming }));
  await engine.syncOnce();
  server.fault = () => Promise.reject(new TypeError("offline"));
  const pricesOn = (tab: SyncEngine) => {
    const tea = tab.items.state.get().catalogue.findByCode("TEA")?.item;
    return [tea?.price, tea?.packs[0]?.price, tea?.taxRate];
  };
  const pass = (ms: number) => {
    server.time += ms;
    engine.items.keepTime();
    return pricesOn(engine);
  };

  expect(pass(DAY_MS - 1)).toEqual(["2.00", "10.00", "19"]);
  expect(pass(1)).toEqual(["2.10", "10.50", "19"]);
  expect(pass(-1)).toEqual(["2.00", "10.00", "19"]);

  server.time += 2 * DAY_MS;
  const restarted = await device.open();
  await restarted.items.refresh();
  expect(pricesOn(restarted)).toEqual(["2.10", "10.50", "21"]);
});
