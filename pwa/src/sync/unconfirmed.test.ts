import { IDBTransaction } from "fake-indexeddb";
import { expect, onTestFinished, test } from "vitest";
import { sleepOnTimer } from "./platform";
import { FakeDevice } from "./testing/FakeDevice";
import { flakyStorage } from "./testing/flakyStorage";
import { aSale } from "./testing/samples";

test.for([
  { minutes: 1, stored: 2 },
  { minutes: 60, stored: 3 },
])(
  "unconfirmed work, other work, and the first again after $minutes minutes make $stored",
  async ({ minutes, stored }) => {
    const device = new FakeDevice();
    device.platform.sleep = (ms, signal) => sleepOnTimer(ms / 100, signal);
    const engine = await device.open();
    const storage = flakyStorage(device.platform.indexedDB, IDBTransaction.prototype);
    onTestFinished(storage.remove);

    storage.dropWhileCommitting(Number.POSITIVE_INFINITY);
    await expect(engine.enqueue(aSale())).rejects.toThrow();
    storage.recover();
    device.clockErrorMs = minutes * 60_000;
    await engine.enqueue({ ...aSale(), id: crypto.randomUUID() });
    await engine.enqueue(aSale());

    expect(await engine.db.outbox.count()).toBe(stored);
  },
);
