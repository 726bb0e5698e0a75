import Dexie, { RangeSet, type Transaction } from "dexie";
import type { Platform } from "./platform";

/** Before each further attempt. A cashier waits through all of them, so they add up to three seconds. */
const PAUSES_MS = [0, 50, 200, 750, 2_000];
const LOOK_AGAIN_MS = 1_000;
const NEVER = new AbortController().signal;

/** What a lost connection is called depends on the browser, and on how far the transaction had got. */
const LOSSES = ["UnknownError", "InvalidStateError", "AbortError", "TransactionInactiveError", "DatabaseClosedError"];

/** The two methods through which Dexie begins every transaction: for one read or write, and for a caller's scope. */
interface TableInternals {
  _trans(...parts: unknown[]): Promise<unknown>;
}
interface DatabaseInternals {
  _transaction(mode: string, tables: unknown[], scope: (transaction: Transaction) => unknown): Promise<unknown>;
}

export type DeviceStorage = Pick<Platform, "indexedDB" | "IDBKeyRange" | "sleep">;

/** The storage stayed out of reach, or was lost while it committed. Either way, a write may or may not be there. */
export function isStorageLost(error: unknown): boolean {
  return error instanceof Dexie.DatabaseClosedError;
}

/**
 * A database that outlives its connection, which iOS takes from an app in the background.
 *
 * Dexie opens a closed connection again, but it fails whatever was under way, and stays shut for good if that opening
 * fails. Here the work is repeated, so a lone write must be one that can be: `add` belongs in a transaction.
 */
export class ReopeningDatabase extends Dexie {
  private readonly sleep: DeviceStorage["sleep"];
  private willLookAgain = false;

  constructor(name: string, { indexedDB, IDBKeyRange, sleep }: DeviceStorage) {
    // Chrome's default confirms a write before it is on the disk.
    super(name, { indexedDB, IDBKeyRange, chromeTransactionDurability: "strict", cache: "disabled" });
    this.sleep = sleep;
    this.repeatLoneRequests();
    this.repeatTransactions();
  }

  private repeatLoneRequests() {
    const db = this;
    const tables = this.Table.prototype as unknown as TableInternals;
    const begin = tables._trans;
    tables._trans = function (...parts) {
      const attempt = () => begin.apply(this, parts);
      return Dexie.currentTransaction ? attempt() : db.persevere(attempt);
    };
  }

  /** One whose writes were all made may have been committed, so only its caller can tell whether to repeat it. */
  private repeatTransactions() {
    const db = this as unknown as DatabaseInternals;
    const begin = db._transaction.bind(this);
    db._transaction = (mode, tables, scope) => {
      if (Dexie.currentTransaction) {
        return begin(mode, tables, scope);
      }
      let mayBeCommitted = false;
      async function watchedScope(transaction: Transaction) {
        const value = await scope(transaction);
        mayBeCommitted = transaction.mode === "readwrite";
        return value;
      }
      return this.persevere(
        () => begin(mode, tables, watchedScope),
        () => !mayBeCommitted,
      );
    };
  }

  /** Only Dexie's own promises are chained, since they carry along which live query is reading. */
  private persevere<Value>(attempt: () => Promise<Value>, mayRepeat = () => true, failures = 0): Promise<Value> {
    return attempt().catch((error) => {
      if (this.hasBeenClosed() || !isLoss(error)) {
        throw error;
      }
      this.close({ disableAutoOpen: false });
      const pauseMs = PAUSES_MS[failures];
      if (pauseMs === undefined || !mayRepeat()) {
        void this.lookAgainSoon();
        throw new Dexie.DatabaseClosedError(error);
      }
      return Dexie.Promise.resolve(this.sleep(pauseMs, NEVER)).then(() =>
        this.persevere(attempt, mayRepeat, failures + 1),
      );
    });
  }

  /** A live query that gave up keeps its last value in silence, and none hears of a commit that went unconfirmed. */
  private async lookAgainSoon() {
    if (!this.willLookAgain) {
      this.willLookAgain = true;
      await this.sleep(LOOK_AGAIN_MS, NEVER);
      this.willLookAgain = false;
      Dexie.on.storagemutated.fire({ all: new RangeSet(Dexie.minKey, Dexie.maxKey) });
    }
  }
}

/** By its first cause: a full disk aborts a transaction too. */
function isLoss(error: unknown): boolean {
  const { name = "", inner, failures } = (error ?? {}) as { name?: string; inner?: unknown; failures?: unknown[] };
  const cause = inner ?? failures?.[0];
  return cause ? isLoss(cause) : LOSSES.includes(name);
}
