import Dexie, { liveQuery } from "dexie";
import { IDBTransaction } from "fake-indexeddb";
import { expect, onTestFinished, test, vi } from "vitest";
import { sleepOnTimer } from "../../sync/platform";
import { FakeDevice } from "../../sync/testing/FakeDevice";
import { flakyStorage } from "../../sync/testing/flakyStorage";
import { aSale } from "../../sync/testing/samples";
import { OpenCart } from "../bill/OpenCart";
import { whyNotSaved } from "../frame/useSaving";
import { openTill } from "../testing/openTill";

/** More than Dexie tries by itself. */
const A_FEW_REFUSALS = 5;
const FOR_GOOD = Number.POSITIVE_INFINITY;
const cash = { method: "cash", amount: "5.00" } as const;

async function tillWithTea() {
  const device = new FakeDevice();
  device.platform.sleep = (ms, signal) => sleepOnTimer(ms / 100, signal);
  const till = await openTill({}, device);
  const storage = flakyStorage(device.platform.indexedDB, IDBTransaction.prototype);
  onTestFinished(storage.remove);
  till.ringUp({});

  async function numbersSent() {
    await till.engine.syncOnce();
    return [...till.server.kept.values()].map(
      ({ operation }) => operation.type === "sale.post" && operation.body.number,
    );
  }
  return { ...till, storage, numbersSent };
}

test.for(["drop", "dropWhileWriting", "dropWhileCommitting"] as const)(
  "a payment that meets a lost connection is stored once, and the next takes the next number: %s",
  async (fault) => {
    const till = await tillWithTea();
    till.storage[fault](A_FEW_REFUSALS);
    expect((await till.pay(cash)).number).toBe("T1-000001");
    expect((await OpenCart.load(till.engine)).get().lines).toEqual([]);
    till.ringUp({});
    await till.pay(cash);
    expect(await till.numbersSent()).toEqual(["T1-000001", "T1-000002"]);
  },
);

test.for(["drop", "dropWhileWriting", "dropWhileCommitting"] as const)(
  "while the storage stays away the bill is kept, and paying again makes one sale: %s",
  async (fault) => {
    const till = await tillWithTea();
    till.storage[fault](FOR_GOOD);
    expect(await till.pay(cash).catch(whyNotSaved)).toMatch(/storage is not answering/);
    expect(till.cart.get().lines).toHaveLength(1);
    till.storage.recover();
    expect((await till.pay(cash)).number).toBe("T1-000001");
    expect(till.cart.get().lines).toEqual([]);
    expect(await till.numbersSent()).toEqual(["T1-000001"]);
  },
);

test("a bill that grew after its unconfirmed payment is not taken for the one that was paid", async () => {
  const till = await tillWithTea();
  till.storage.dropWhileCommitting(FOR_GOOD);
  await expect(till.pay(cash)).rejects.toThrow();
  till.storage.recover();
  till.ringUp({});
  expect(await till.pay({ ...cash, amount: "10.00" }).catch(whyNotSaved)).toMatch(/already paid/);
  expect(await till.numbersSent()).toEqual(["T1-000001"]);
});

test("unconfirmed work with no id of its own is not doubled by trying again, and may then be done anew", async () => {
  const { engine, storage, numbersSent } = await tillWithTea();
  storage.dropWhileCommitting(FOR_GOOD);
  await expect(engine.enqueue(aSale())).rejects.toThrow();
  storage.recover();
  await engine.enqueue(aSale());
  expect(await numbersSent()).toEqual(["T1-000001"]);
  await engine.enqueue(aSale());
  expect(await numbersSent()).toEqual(["T1-000001", "T1-000002"]);
});

test.for([A_FEW_REFUSALS, FOR_GOOD])(
  "a screen that opened during %d refusals fills, and stays live",
  async (refusals) => {
    const { engine, storage, device } = await tillWithTea();
    // Dexie runs no live query where it finds no IndexedDB.
    Dexie.dependencies.indexedDB = device.platform.indexedDB;
    const [shown, crashed, asked] = [vi.fn(), vi.fn(), vi.fn()];
    storage.drop(refusals);
    const watching = liveQuery(async () => {
      asked();
      return [await engine.db.units.count(), await engine.db.notes.get("greeting")];
    }).subscribe(shown, crashed);
    onTestFinished(() => watching.unsubscribe());
    if (refusals === FOR_GOOD) {
      await vi.waitUntil(() => asked.mock.calls.length > 1);
      storage.recover();
    }
    await vi.waitFor(() => expect(shown).toHaveBeenLastCalledWith([0, undefined]));
    await engine.db.notes.put("hello", "greeting");
    await vi.waitFor(() => expect(shown).toHaveBeenLastCalledWith([0, "hello"]));
    expect(crashed).not.toHaveBeenCalled();
  },
);

test("a database that was closed on purpose stays closed", async () => {
  const { engine } = await openTill();
  engine.db.close();
  await expect(engine.db.notes.count()).rejects.toThrow(/closed/);
  expect(engine.db.isOpen()).toBe(false);
});
