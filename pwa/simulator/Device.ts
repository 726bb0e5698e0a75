import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { IDBFactory, IDBKeyRange } from "fake-indexeddb";
import type { OperationType } from "../src/api/wire";
import { Refused, Unreachable } from "../src/sync/Connection";
import type { Work } from "../src/sync/compose";
import { type Platform, sleepOnTimer } from "../src/sync/platform";
import { SyncEngine, type SyncOptions } from "../src/sync/SyncEngine";
import type { Branch } from "./Branch";
import type { Dice } from "./Dice";
import { type Expectation, factsOf, fingerprint } from "./Model";
import { DEVICE_HEADER } from "./Proxy";
import type { Tally } from "./Tally";

const HOUR_MS = 3_600_000;
/** Backoff passes this much faster than real time. Timeouts, which are longer than any backoff, do not. */
const HASTE = 20;
const LONGEST_BACKOFF_MS = 30_000;

export interface Counts {
  operations: Tally;
  faults: Tally;
}

/** One run of the app, from its start until its power is cut. */
interface Life {
  engine?: SyncEngine;
  stepsLeft: number;
}

/** A till or a manager's device: the real sync engine, on storage that outlives it. */
export class Device {
  /** A fingerprint of each sale as this device's copy last showed it. */
  readonly salesSeen = new Map<string, number>();
  /** Whether the server may have sent it changes that it has not stored. */
  mayHaveMissedNews = false;
  private readonly disk = new IDBFactory();
  private life: Life = { stepsLeft: 0 };
  private clockErrorMs = 0;
  private isLive = false;

  constructor(
    readonly name: string,
    readonly branch: Branch,
    private readonly options: Pick<SyncOptions, "origin" | "credentials" | "receiptPrefix">,
    private readonly dice: Dice,
    private readonly counts: Counts,
  ) {}

  /** The engine, started again if the device has died. */
  async engine(): Promise<SyncEngine> {
    if (!this.life.engine || this.life.stepsLeft <= 0) {
      const life: Life = { stepsLeft: Number.POSITIVE_INFINITY };
      const platform = this.platformFor(life);
      life.engine = await SyncEngine.open({
        ...this.options,
        platform,
        databaseName: this.name,
        locationId: this.branch.id,
      });
      this.life = life;
      return life.engine;
    }
    return this.life.engine;
  }

  /** May set the clock wrong, and may choose a step, not far off, at which the power will go. */
  tempt() {
    if (this.dice.chance(0.05)) {
      this.counts.faults.add("wrong clock");
      this.clockErrorMs = this.dice.between(-5 * HOUR_MS, 5 * HOUR_MS);
    }
    if (this.dice.chance(0.1)) {
      this.life.stepsLeft = Math.min(this.life.stepsLeft, this.dice.between(1, 25));
    }
  }

  spare() {
    this.life.stepsLeft = this.life.stepsLeft > 0 ? Number.POSITIVE_INFINITY : 0;
  }

  /** Resolves to nothing if the device dies meanwhile. */
  async read<Value>(reading: (engine: SyncEngine) => Promise<Value>): Promise<Value | undefined> {
    const engine = await this.engine();
    return reading(engine).catch((error) => void this.throwUnlessDead(error));
  }

  /** Resolves to the operation's id, unless the device died before storing it. */
  async make<Type extends OperationType>(work: Work<Type>, expectation: Expectation): Promise<string | undefined> {
    const id = work.id ?? randomUUID();
    const engine = await this.engine();
    try {
      const inMidTransaction = async () => this.step(this.life);
      await (this.isLive
        ? engine.enqueue({ ...work, id }, inMidTransaction)
        : engine.outbox.add({ ...work, id }, inMidTransaction));
    } catch (error) {
      this.throwUnlessDead(error);
      if (!(await (await this.engine()).outbox.get(id))) {
        return undefined;
      }
    }
    this.counts.operations.add(work.type);
    this.branch.model.open.set(id, expectation);
    return id;
  }

  /** Trades while the engine runs by itself, with its own retries and long polls. */
  async live(trade: () => Promise<void>) {
    const engine = await this.engine();
    this.isLive = true;
    this.mayHaveMissedNews = true;
    engine.start();
    await trade();
    await sleep(this.dice.between(0, 300));
    engine.stop();
    this.isLive = false;
  }

  /** Resolves to whether it got to the end. */
  async sync(): Promise<boolean> {
    this.mayHaveMissedNews = true;
    try {
      await (await this.engine()).syncOnce();
      this.mayHaveMissedNews = false;
      return true;
    } catch (error) {
      if (!(error instanceof Unreachable || error instanceof Refused)) {
        this.throwUnlessDead(error);
      }
      return false;
    }
  }

  /**
   * Tells the model what the device has learned, then clears that from its storage, as 35 days would. The storage
   * that stands in for IndexedDB slows down as it fills. Resolves to how many operations are still to be sent.
   */
  async report(): Promise<number> {
    this.spare();
    const { db } = await this.engine();
    forgetFinishedTransactions(db.backendDB());
    return db.transaction("rw", [db.outbox, db.sales], async () => {
      for (const sale of await db.sales.toArray()) {
        this.salesSeen.set(sale.id, fingerprint(factsOf(sale)));
      }
      const kept = (await db.outbox.toArray()).filter(({ id, operation, state, result }) => {
        return (
          state === "pending" ||
          !this.branch.model.hear(id, operation.type, state, () => JSON.stringify(result?.reasons))
        );
      });
      await Promise.all([db.sales.clear(), db.outbox.clear()]);
      await db.outbox.bulkAdd(kept);
      return kept.filter(({ state }) => state === "pending").length;
    });
  }

  private throwUnlessDead(error: unknown) {
    if (this.life.stepsLeft > 0) {
      throw error;
    }
  }

  private step(life: Life) {
    if (--life.stepsLeft === 0) {
      this.counts.faults.add("device died");
      life.engine?.stop();
      life.engine?.db.close();
    }
    if (life.stepsLeft <= 0) {
      throw new Error("The power is off");
    }
  }

  private platformFor(life: Life): Platform {
    const locks = new Map<string, Promise<unknown>>();
    const between = async <Value>(work: () => Promise<Value>) => {
      this.step(life);
      const value = await work();
      this.step(life);
      return value;
    };
    return {
      fetch: (url, init) =>
        between(() => fetch(url, { ...init, headers: { ...init.headers, [DEVICE_HEADER]: this.name } })),
      now: () => {
        this.step(life);
        return Date.now() + this.clockErrorMs;
      },
      random: () => 0.5,
      sleep: (ms, signal) => sleepOnTimer(ms < LONGEST_BACKOFF_MS ? ms / HASTE : ms, signal),
      withLock: (name, work) => {
        const turn = (locks.get(name) ?? Promise.resolve()).then(() => between(work));
        locks.set(
          name,
          turn.catch(() => undefined),
        );
        return turn;
      },
      indexedDB: this.disk,
      IDBKeyRange,
    };
  }
}

/** fake-indexeddb keeps every transaction for ever, and looks through them all to start the next. */
function forgetFinishedTransactions(connection: IDBDatabase) {
  const { _rawDatabase: raw } = connection as unknown as { _rawDatabase: { transactions: { _state: string }[] } };
  raw.transactions = raw.transactions.filter(({ _state }) => _state !== "finished");
}
