import { limits } from "../api/limits";
import type { Operation, OperationType, Result } from "../api/wire";
import type { Clock } from "./Clock";
import { compose, type Signed, type Work } from "./compose";
import { type DeviceDatabase, isAheadOfCopy, type OutboxEntry, type PullState } from "./database";
import type { Platform } from "./platform";
import { isStorageLost } from "./ReopeningDatabase";

export const RETENTION_MS = limits.longestOfflineDays * 24 * 60 * 60 * 1000;
const SET_ASIDE_MS = 60_000;
const LONG_HELD_MS = 60 * 60 * 1000;
const NUMBERED: OperationType[] = [
  "sale.post",
  "sale.return",
  "sale.exchange",
  "return.unreceipted",
  "account.payment",
];
const TRACES: OperationType[] = ["bill.discard", "receipt.reprint", "drawer.open"];

type Alongside = (entry: OutboxEntry) => Promise<unknown>;

export interface OutboxCounts {
  pending: number;
  /** Of those pending, the ones that only record what was done. Nobody at the till is waiting for them. */
  pendingTraces: number;
  held: number;
  /** Rejections that nobody has dismissed. */
  rejected: number;
  oldestPendingAt?: string;
}

/** Every operation that this device has made, from before it is confirmed until 35 days after it is settled. */
export class Outbox {
  /** The last operation that was written, until its commit is confirmed. */
  private unconfirmed?: { gist: string; id: string; hash: string };

  constructor(
    private readonly platform: Platform,
    private readonly db: DeviceDatabase,
    private readonly clock: Clock,
    private readonly owner: { locationId: string; receiptPrefix?: string },
  ) {}

  /**
   * Stores the operation, its receipt number and whatever `alongside` writes in one durable transaction.
   * Signing cannot happen inside it, so a lock keeps the number free in the meantime.
   */
  add(work: Work, alongside?: Alongside): Promise<OutboxEntry> {
    return this.platform.withLock(`${this.db.name}:enqueue`, async () => {
      const attempt = async () => (await this.storedUnconfirmed(work)) ?? this.store(work, alongside);
      const entry = await attempt().catch((error) => (isStorageLost(error) ? attempt() : Promise.reject(error)));
      this.unconfirmed = undefined;
      return entry;
    });
  }

  /** Signs work that is to be added later, perhaps when its actor has gone. */
  sign(work: Work): Promise<Signed> {
    return compose(work, this.owner.locationId, this.clock.now());
  }

  /** Stores those that are not there yet, and whatever `alongside` writes, in one durable transaction. */
  addSigned(operations: Signed[], alongside: () => Promise<unknown>): Promise<void> {
    const { db } = this;
    return db.transaction("rw", [db.outbox, db.notes], async () => {
      for (const signed of operations) {
        if (!(await this.get(signed.id))) {
          await db.outbox.add({ ...signed });
        }
      }
      await alongside();
    });
  }

  private async store(work: Work, alongside?: Alongside): Promise<OutboxEntry> {
    const { db } = this;
    const prefix = NUMBERED.includes(work.type) ? this.owner.receiptPrefix : undefined;
    const counters = await db.read("receiptCounters");
    const count = (counters?.[prefix ?? ""] ?? 0) + 1;
    const body = prefix ? { ...work.body, number: `${prefix}-${String(count).padStart(6, "0")}` } : work.body;
    const signed = await this.sign({ ...work, body });
    return db.transaction("rw", [db.outbox, db.singles, db.notes], async () => {
      const entry = { ...signed, position: await db.outbox.add(signed) };
      if (prefix) {
        await db.write("receiptCounters", { ...counters, [prefix]: count });
      }
      await alongside?.(entry);
      this.unconfirmed = { gist: gistOf(work), id: entry.id, hash: entry.hash };
      return entry;
    });
  }

  /** This same work, if the last attempt reached the disk although the storage was lost before it could say so. */
  private async storedUnconfirmed(work: Work): Promise<OutboxEntry | undefined> {
    const { unconfirmed } = this;
    const entry = unconfirmed?.gist === gistOf(work) ? await this.get(unconfirmed.id) : undefined;
    return entry?.hash === unconfirmed?.hash ? entry : undefined;
  }

  get(id: string): Promise<OutboxEntry | undefined> {
    return this.db.outbox.get({ id });
  }

  /** The oldest pending operations that fit into one push. */
  async nextBatch(maxCount: number): Promise<OutboxEntry[]> {
    const now = this.clock.now().getTime();
    // A time further ahead than any that is ever set means that the clock has been put back.
    const isDue = ({ retryAt = 0 }: OutboxEntry) => retryAt <= now || retryAt > now + SET_ASIDE_MS;
    return fitIntoPush(await this.inState("pending").filter(isDue).limit(maxCount).toArray());
  }

  /** Held operations of which nothing has been heard for an hour. */
  async longHeld(): Promise<OutboxEntry[]> {
    const since = this.clock.now().getTime() - LONG_HELD_MS;
    const held = this.inState("held").filter(({ settledAt = 0 }) => settledAt < since);
    return fitIntoPush(await held.limit(limits.operationsPerPush).toArray());
  }

  async settle(answered: { entry: OutboxEntry; result: Result }[]) {
    const { finished } = await this.db.pullState();
    const settledAt = this.clock.now().getTime();
    await this.db.outbox.bulkPut(
      answered.map(({ entry: { lastError, retryAt, ...entry }, result }) => ({
        ...entry,
        state: result.outcome,
        result,
        settledAt,
        settledAfterPulls: finished,
        dismissed: entry.dismissed || result.reasons.some((reason) => reason.code === "withdrawn"),
      })),
    );
  }

  /** Keeps operations that the server fails on from blocking the ones behind them. */
  async setAside(entries: OutboxEntry[], lastError: string) {
    const retryAt = this.clock.now().getTime() + SET_ASIDE_MS;
    await this.db.outbox.bulkPut(
      entries.map((entry) => ({ ...entry, attempts: entry.attempts + 1, lastError, retryAt })),
    );
  }

  /** Keeps what the copy already shows from being counted on top of it while it is sent again. */
  async noteShownBy(copy: PullState) {
    await this.inState("applied")
      .filter((entry) => !isAheadOfCopy(entry, copy))
      .modify({ shownByGeneration: copy.generation });
  }

  /** After a restore, the server may have forgotten anything that it once kept. */
  async sendAllAgain() {
    await this.db.outbox.filter(isOwedToServer).modify({ state: "pending" });
  }

  async dismiss(id: string) {
    await this.db.outbox.where({ id }).modify({ dismissed: true });
  }

  async forgetOld() {
    const expired = this.db.outbox.where("settledAt").below(this.clock.now().getTime() - RETENTION_MS);
    await expired
      .filter((entry) => entry.state === "applied" || (entry.state === "rejected" && !!entry.dismissed))
      .delete();
  }

  /** What a manager can upload for a till that can no longer push. Sending any of it twice is harmless. */
  async rescue(): Promise<{ locationId: string; operations: Operation[] }> {
    const entries = await this.db.outbox.filter(isOwedToServer).toArray();
    return { locationId: this.owner.locationId, operations: entries.map(withSeal) };
  }

  inState(state: OutboxEntry["state"]) {
    return this.db.outbox.where("state").equals(state);
  }

  counts(): Promise<OutboxCounts> {
    return this.db.transaction("r", this.db.outbox, async () => ({
      pending: await this.inState("pending").count(),
      pendingTraces: await this.countPendingTraces(),
      held: await this.inState("held").count(),
      rejected: await this.inState("rejected")
        .filter((entry) => !entry.dismissed)
        .count(),
      oldestPendingAt: (await this.inState("pending").first())?.operation.occurredAt,
    }));
  }

  /** From the indexes alone, since it follows every sale, however many are unsent. */
  private async countPendingTraces(): Promise<number> {
    const pending = new Set(await this.inState("pending").primaryKeys());
    let count = 0;
    for (const type of pending.size > 0 ? TRACES : []) {
      const positions = await this.db.ofType(type).primaryKeys();
      count += positions.filter((position) => pending.has(position)).length;
    }
    return count;
  }
}

export function withSeal({ operation, result }: OutboxEntry): Operation {
  return result?.seal ? { ...operation, seal: result.seal } : operation;
}

function gistOf({ id, type, body, actor }: Work): string {
  return JSON.stringify([id, type, body, actor.id]);
}

function fitIntoPush(entries: OutboxEntry[]): OutboxEntry[] {
  let bytes = 0;
  return entries.filter((entry) => {
    bytes += entry.bytes;
    return bytes <= limits.bytesPerPush;
  });
}

/** A declined operation has a seal and keeps its id; one rejected outright was never kept. */
function isOwedToServer(entry: OutboxEntry): boolean {
  return entry.state !== "rejected" || entry.result?.seal !== undefined;
}
