import Dexie from "dexie";
import { beforeEach, expect, test } from "vitest";
import { version } from "../../package.json";
import type { Change } from "../api/wire";
import { isAheadOfCopy } from "./database";
import type { SyncEngine } from "./SyncEngine";
import { FakeDevice } from "./testing/FakeDevice";
import type { FakeServer } from "./testing/FakeServer";
import { anItem, aSale } from "./testing/samples";

let device: FakeDevice;
let server: FakeServer;
let old: SyncEngine;

const item = (id: string): Change => ({ kind: "item", data: anItem({ id }) });
const category = (id: string, name = id): Change => ({ kind: "category", data: { id, name, archived: false } });
const upgraded = () => device.open({ build: "new" });

beforeEach(async () => {
  device = new FakeDevice();
  server = device.server;
  server.pageSize = 1;
  server.publish(item("tea"), item("jam"), category("drinks"), category("spreads"));
  old = await device.openSynced({ build: "old" });
});

/** As if the old app had passed over these, and moved its cursor past them. */
async function skipped(...changes: Change[]) {
  server.publish(...changes.map((change) => ({ ...change, kind: "unknown" }) as unknown as Change));
  await old.syncOnce();
  server.changes.splice(-changes.length, changes.length, ...changes);
}

/** Lets this many pulls through. Returns the count of all that are tried. */
function cutAfter(pulls: number) {
  const tried = { pulls: 0 };
  server.fault = ({ path }, next) =>
    path === "pull" && ++tried.pulls > pulls ? Promise.reject(new TypeError("offline")) : next();
  return tried;
}

async function copyOf(engine: SyncEngine) {
  await engine.items.refresh();
  const items = engine.items.state.get().catalogue.all();
  return [...items, ...(await engine.db.categories.toArray())].map(({ name }) => name).sort();
}

test("a device says its version", async () => {
  expect(server.lastVersion).toBe(version);
});

test("an upgraded device gets what it had skipped, and pulls everything again only once", async () => {
  await skipped(category("gifts"));
  expect(await copyOf(old)).not.toContain("gifts");

  const engine = await upgraded();
  await engine.syncOnce();
  expect(await copyOf(engine)).toEqual(["drinks", "gifts", "jam", "spreads", "tea"]);
  expect(await engine.db.nextPages.count()).toBe(0);

  const tried = cutAfter(Number.POSITIVE_INFINITY);
  await (await upgraded()).syncOnce();
  expect(tried.pulls).toBe(1);
});

test("a row gets the field that a newer server adds to it, and the later of two states", async () => {
  const drinks = { id: "drinks", name: "drinks", archived: false, colour: "blue" as const };
  server.changes[2] = { kind: "category", data: drinks };
  await skipped(category("spreads", "renamed"), category("spreads"));

  const engine = await upgraded();
  await engine.syncOnce();
  expect(await engine.db.categories.toArray()).toEqual([drinks, category("spreads").data]);
});

test.each([1, 2, 5, 9])("cut off after %i pulls, an upgraded device sells from a fresh old copy", async (pulls) => {
  await skipped(category("gifts"));
  server.publish(item("oil"));
  cutAfter(pulls);
  await expect((await upgraded()).syncOnce()).rejects.toThrow();

  const reloaded = await upgraded();
  expect(await copyOf(reloaded)).toEqual(["drinks", "jam", "oil", "spreads", "tea"]);
  expect(reloaded.status.get().copyComplete).toBe(true);
  const { id } = await reloaded.enqueue(aSale());

  const tried = cutAfter(Number.POSITIVE_INFINITY);
  await reloaded.syncOnce();
  expect(await copyOf(reloaded)).toEqual(["drinks", "gifts", "jam", "oil", "spreads", "tea"]);
  expect([...server.kept.keys()]).toEqual([id]);
  // Each of the six pages follows a pull for the copy in use, and none is fetched twice.
  expect(tried.pulls).toBe(2 * (6 - Math.floor(pulls / 2)));
});

test("the screen never has part of a catalogue", async () => {
  const engine = await upgraded();
  await engine.items.refresh();
  const sizes = new Set<number>();
  engine.items.state.subscribe(() => sizes.add(engine.items.state.get().catalogue.size));
  await engine.syncOnce();
  expect([...sizes]).toEqual([2]);
});

test("what a restored server no longer has goes only when the new copy is whole", async () => {
  server.restoreEmptyBackup();
  server.publish(item("tea"), category("drinks"), category("snacks"));
  cutAfter(3);
  await expect(old.syncOnce()).rejects.toThrow();
  const reloaded = await device.open({ build: "old" });
  expect(await copyOf(reloaded)).toEqual(["drinks", "jam", "spreads", "tea"]);

  server.fault = undefined;
  await reloaded.syncOnce();
  expect(await copyOf(reloaded)).toEqual(["drinks", "snacks", "tea"]);
});

test("a sale that goes back to a restored server is not counted on top of the old copy that shows it", async () => {
  const shown = await old.enqueue(aSale());
  await old.syncOnce();
  server.restoreEmptyBackup();
  server.publish(item("tea"), item("jam"));
  await old.enqueue(aSale());
  cutAfter(2);
  await expect(old.syncOnce()).rejects.toThrow();

  const pull = await old.db.pullState();
  expect(server.kept.has(shown.id)).toBe(true);
  expect((await old.db.outbox.toArray()).map((entry) => isAheadOfCopy(entry, pull))).toEqual([false, true]);
});

test("a restore in the middle of the new copy starts it again", async () => {
  const engine = await upgraded();
  cutAfter(4);
  await expect(engine.syncOnce()).rejects.toThrow();

  server.fault = undefined;
  server.restoreEmptyBackup();
  server.publish(item("oil"));
  await engine.syncOnce();
  expect(await copyOf(engine)).toEqual(["oil"]);
});

test("a copy that two builds pulled between them is pulled once more", async () => {
  cutAfter(6);
  await expect((await device.open({ build: "between" })).syncOnce()).rejects.toThrow();
  server.fault = undefined;
  server.changes[2] = category("drinks", "as the newest server says it");

  const engine = await upgraded();
  await engine.syncOnce();
  await engine.syncOnce();
  expect(await copyOf(engine)).toContain("as the newest server says it");
});

test("tabs of two builds do not keep pulling everything again", async () => {
  const engine = await upgraded();
  await engine.syncOnce();
  const tried = cutAfter(Number.POSITIVE_INFINITY);

  await old.syncOnce();
  await engine.syncOnce();

  expect(tried.pulls).toBe(2);
});

test("signing out forgets the unfinished copy too", async () => {
  const engine = await upgraded();
  cutAfter(4);
  await expect(engine.syncOnce()).rejects.toThrow();
  expect(await engine.db.nextPages.count()).toBe(2);

  await engine.forgetCopy();
  expect(await engine.db.nextPages.count()).toBe(0);
});

test("a database that 1.0.0 left opens with its outbox, and its copy is pulled again", async () => {
  const { position, ...unsent } = await old.enqueue(aSale());
  const { indexedDB, IDBKeyRange } = device.platform;
  const released = new Dexie("released", { indexedDB, IDBKeyRange });
  released.version(1).stores({ outbox: "++position, &id, state, settledAt", singles: "", categories: "id" });
  await released.table("outbox").add(unsent);
  await released.table("categories").add(category("drinks").data);
  const pull = { generation: 0, cursor: "first:4", epoch: "first", finished: 1, complete: true };
  await released.table("singles").add(pull, "pull");
  released.close();

  const engine = await device.open({ databaseName: "released" });
  expect(engine.status.get()).toMatchObject({ pending: 1, copyComplete: true });
  expect(await copyOf(engine)).toEqual(["drinks"]);

  await engine.syncOnce();
  expect([...server.kept.keys()]).toEqual([unsent.id]);
  expect(await copyOf(engine)).toEqual(["drinks", "jam", "spreads", "tea"]);
});
