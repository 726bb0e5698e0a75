import type { OperationType, Result } from "../api/wire";
import { Store } from "../state/Store";
import { backoffMs } from "./backoff";
import { Clock } from "./Clock";
import { Connection, type Credentials, Refused } from "./Connection";
import { Copy } from "./Copy";
import type { Signed, Work } from "./compose";
import { DeviceDatabase, type EntryOf, type OutboxEntry } from "./database";
import { ItemPages } from "./ItemPages";
import { NextCopy } from "./NextCopy";
import { Outbox } from "./Outbox";
import { cursorQuery, Puller } from "./Puller";
import type { Platform } from "./platform";
import { askAboutLongHeld, pushAll } from "./push";
import { BUILD } from "./release";
import { INITIAL_STATUS, linkAfter, type SyncStatus } from "./status";

/** The server answers a wait after 25 seconds at the latest. */
const WAIT_TIMEOUT_MS = 35_000;
/** Lets a burst of changes become one pull. */
const GATHER_MS = 100;
const TICK_MS = 500;

export interface SyncOptions {
  platform: Platform;
  databaseName: string;
  locationId: string;
  credentials: Credentials;
  /** A till numbers its own receipts; without this, the server does. */
  receiptPrefix?: string;
  /** The server's origin, if it is not the page's own. */
  origin?: string;
  /** Lets a test be another build of the app. */
  build?: string;
}

/** Keeps one device and one branch in step: pushes the outbox, pulls changes, waits, and starts again. */
export class SyncEngine {
  readonly status = new Store(INITIAL_STATUS);
  readonly db: DeviceDatabase;
  readonly clock: Clock;
  readonly outbox: Outbox;
  readonly items: ItemPages;
  readonly connection: Connection;
  private readonly copy: Copy;
  private readonly puller: Puller;
  private readonly platform: Platform;
  private running?: AbortController;
  private ticker?: ReturnType<typeof setInterval>;
  private resting = new AbortController();

  private constructor(options: SyncOptions) {
    const { platform, origin = "", locationId, build = BUILD } = options;
    this.platform = platform;
    this.db = new DeviceDatabase(options.databaseName, platform);
    this.clock = new Clock(platform, this.db);
    this.outbox = new Outbox(platform, this.db, this.clock, options);
    this.copy = new Copy(this.db, this.outbox, this.clock, build);
    this.items = new ItemPages(this.db, this.clock);
    this.connection = new Connection(
      platform,
      `${origin}/api/v1/locations/${locationId}`,
      options.credentials,
      this.clock,
    );
    const nextCopy = new NextCopy(this.db, this.copy, this.outbox, build);
    this.puller = new Puller(this.connection, this.db, this.copy, nextCopy, build);
  }

  /** Needs no network. The catalogue goes on loading after this has resolved. */
  static async open(options: SyncOptions): Promise<SyncEngine> {
    const engine = new SyncEngine(options);
    await engine.clock.load();
    await engine.report();
    engine.items.refresh().catch((error) => engine.fail(error));
    return engine;
  }

  /** Syncs by itself until `stop`. */
  start() {
    if (!this.running) {
      this.running = new AbortController();
      void this.run(this.running.signal);
      // A timer set for the change itself would be late after the device has slept, or its clock has been corrected.
      this.ticker = setInterval(() => this.items.keepTime(), TICK_MS);
    }
  }

  stop() {
    clearInterval(this.ticker);
    this.running?.abort();
    this.running = undefined;
    this.wake();
  }

  /** Ends the present wait or backoff. */
  wake() {
    this.resting.abort();
  }

  /** Once this resolves, the operation is on the disk and will reach the server. `alongside` may write `db.notes`. */
  async enqueue<Type extends OperationType>(work: Work<Type>, alongside?: (entry: OutboxEntry) => Promise<unknown>) {
    const entry = await this.outbox.add(work, alongside);
    await this.announce();
    return entry as EntryOf<Type>;
  }

  /** The same for operations that were signed earlier. */
  async enqueueSigned(operations: Signed[], alongside: () => Promise<unknown>) {
    await this.outbox.addSigned(operations, alongside);
    if (operations.length > 0) {
      await this.announce();
    }
  }

  /** The server's answer; or nothing, as soon as an attempt to send has failed and left the operation queued. */
  async outcomeOf(id: string): Promise<Result | undefined> {
    const isPending = async () => (await this.outbox.get(id))?.state === "pending";
    if (await isPending()) {
      await this.exclusively(() => this.push()).catch((error) => this.fail(error));
    }
    return (await this.outbox.get(id))?.result;
  }

  /** Pushes and pulls until there is nothing left of either, and throws if it cannot. */
  async syncOnce(signal?: AbortSignal) {
    for (let again = true; again && !signal?.aborted; ) {
      again = await this.exclusively(async () => {
        await this.push();
        return this.puller.step(signal);
      });
      // One page goes into the catalogue while the next is on its way.
      const listing = this.items.refresh().catch((error) => this.fail(error));
      if (!again) {
        await listing;
      }
      await this.report({ link: "online", lastError: undefined, lastContactAt: this.clock.now().toISOString() });
    }
    await this.exclusively(async () => {
      await this.outbox.forgetOld();
      await this.copy.forgetOldSales();
      await this.items.compact();
      await askAboutLongHeld(this.connection, this.outbox);
      if (await this.db.read("erased")) {
        await (await import("./redact")).redactOutbox(this.db, this.connection);
      }
    });
    await this.report();
  }

  async dismiss(id: string) {
    await this.outbox.dismiss(id);
    await this.report();
  }

  /** Stops, and forgets all that was pulled or noted. Unsent and retained operations stay. */
  async forgetCopy() {
    this.stop();
    await this.exclusively(() => this.copy.drop());
    await this.db.notes.clear();
    await this.items.refresh();
  }

  /** The operation is safe, so nothing that goes wrong from here on may look like its failure. */
  private async announce() {
    await this.report().catch((error) => this.fail(error));
    this.wake();
  }

  private async run(stopped: AbortSignal) {
    let failures = 0;
    while (!stopped.aborted) {
      // Made before the work, so that an operation enqueued during it cuts the next rest short.
      this.resting = new AbortController();
      const woken = this.resting.signal;
      try {
        await this.syncOnce(stopped);
        await this.waitForChange(woken);
        failures = 0;
      } catch (error) {
        if (!stopped.aborted) {
          this.fail(error);
          const retryAfterMs = error instanceof Refused ? error.retryAfterMs : 0;
          await this.platform.sleep(backoffMs(++failures, this.platform.random(), retryAfterMs), woken);
        }
      }
    }
  }

  private push() {
    return pushAll(this.connection, this.outbox, () => this.report());
  }

  private async waitForChange(woken: AbortSignal) {
    try {
      const { cursor } = await this.db.pullState();
      await this.connection.request(`/sync/wait${cursorQuery(cursor)}`, {
        signal: woken,
        timeoutMs: WAIT_TIMEOUT_MS,
      });
      await this.platform.sleep(GATHER_MS, woken);
    } catch (error) {
      if (!woken.aborted) {
        throw error;
      }
    }
  }

  private exclusively<Value>(work: () => Promise<Value>): Promise<Value> {
    return this.platform.withLock(`${this.db.name}:sync`, work);
  }

  private async report(news: Partial<SyncStatus> = {}) {
    const [counts, { complete }] = await Promise.all([this.outbox.counts(), this.db.pullState()]);
    const before = this.status.get();
    const backlog = counts.pending === 0 ? 0 : Math.max(before.backlog, counts.pending);
    this.status.set({ ...before, ...counts, ...news, backlog, copyComplete: complete });
  }

  private fail(error: unknown) {
    const lastError = error instanceof Error ? error.message : String(error);
    this.status.set({ ...this.status.get(), link: linkAfter(error), lastError });
  }
}
