import { IDBFactory, IDBKeyRange } from "fake-indexeddb";
import { onTestFinished } from "vitest";
import { type Platform, sleepOnTimer } from "../platform";
import { SyncEngine, type SyncOptions } from "../SyncEngine";
import { FakeServer } from "./FakeServer";

/** One browser's storage, locks and clock. Each engine that it opens is a tab, or the same tab after a restart. */
export class FakeDevice {
  clockErrorMs = 0;
  private readonly locks = new Map<string, Promise<unknown>>();

  readonly platform: Platform = {
    fetch: (url, init) => this.server.fetch(url, init),
    now: () => this.server.time + this.clockErrorMs,
    random: () => 0.5,
    sleep: sleepOnTimer,
    withLock: (name, work) => {
      const turn = (this.locks.get(name) ?? Promise.resolve()).then(work, work);
      this.locks.set(name, turn);
      return turn;
    },
    indexedDB: new IDBFactory(),
    IDBKeyRange,
  };

  constructor(
    readonly server = new FakeServer(),
    private readonly databaseName = "till",
  ) {}

  async open(options: Partial<SyncOptions> = {}): Promise<SyncEngine> {
    const engine = await SyncEngine.open({
      platform: this.platform,
      databaseName: this.databaseName,
      locationId: "branch",
      receiptPrefix: "T1",
      credentials: { token: () => "credential" },
      ...options,
    });
    onTestFinished(() => engine.stop());
    return engine;
  }

  /** An engine that has finished its first pull. */
  async openSynced(options: Partial<SyncOptions> = {}): Promise<SyncEngine> {
    const engine = await this.open(options);
    await engine.syncOnce();
    return engine;
  }
}
