import { Dexie } from "dexie";
import { expect, onTestFinished } from "vitest";
import type { Change, Offer } from "../../api/wire";
import { formatsFor } from "../../language/format";
import { FakeDevice } from "../../sync/testing/FakeDevice";
import { anItem } from "../../sync/testing/samples";
import { addLine, billOf, lineFor } from "../bill/cart";
import { followBranch } from "../offers/followBranch";
import { openTill } from "./openTill";

const ITEMS = [
  anItem({ id: "tea", price: "10.00" }),
  anItem({ id: "bun", price: "4.00", taxGroupId: "both" }),
  anItem({ id: "cola", price: "2.00", categoryId: "drinks" }),
];

export const offered = (...offers: Offer[]): Change[] => offers.map((data) => ({ kind: "offer", data }));

/** A till that sells tea at 10.00, a bun at 4.00 and cola at 2.00, and has pulled these changes. */
export async function tillWith(changes: Change[], device = new FakeDevice(undefined, crypto.randomUUID())) {
  // Live queries run only where Dexie knows of an IndexedDB, and they share a cache by the name of their database.
  Dexie.dependencies.indexedDB = device.platform.indexedDB;
  device.server.publish(...ITEMS.map((data): Change => ({ kind: "item", data })), ...changes);
  const till = await openTill({}, device);
  const following = new AbortController();
  onTestFinished(() => following.abort());
  followBranch({ ...till, timeZone: "UTC" }, following.signal);
  await expect.poll(() => till.cart.pricer.get(), { interval: 5, timeout: 10_000 }).toBeDefined();

  return {
    ...till,
    formats: formatsFor("en-US", till.branch),
    scan(...ids: string[]) {
      for (const item of ids.flatMap((id) => ITEMS.filter((each) => each.id === id))) {
        till.edit((before) => addLine(before, lineFor(till.money, { item })));
      }
    },
    total: () => billOf(till, till.cart.get()).total,
    async pull(...more: Change[]) {
      const before = till.cart.pricer.get();
      device.server.publish(...more);
      await till.engine.syncOnce();
      await expect.poll(() => till.cart.pricer.get(), { interval: 5, timeout: 10_000 }).not.toBe(before);
    },
    wait(minutes: number) {
      device.server.time += minutes * 60_000;
    },
  };
}
