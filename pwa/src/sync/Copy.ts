import type { Table } from "dexie";
import type { Change, DataOf, Result } from "../api/wire";
import type { Clock } from "./Clock";
import type { DeviceDatabase } from "./database";
import { type Outbox, RETENTION_MS } from "./Outbox";

export interface PullPage {
  changes: Change[];
  cursor: string;
  more: boolean;
  epoch: string;
  reset?: boolean;
}

const SINGLES = ["branch", "roster", "destinations"] as const;

const TABLES = {
  category: "categories",
  unit: "units",
  shelf_life: "shelfLives",
  customer: "customers",
  shift: "shifts",
  parked_bill: "parkedBills",
  sale: "sales",
  supplier: "suppliers",
  stock: "stock",
  draft: "drafts",
  transfer: "transfers",
  supplier_invoice: "supplierInvoices",
} as const satisfies Partial<Record<Change["kind"], keyof DeviceDatabase>>;

/** The device's copy of its branch. Kinds of change that this version does not know are passed over. */
export class Copy {
  constructor(
    private readonly db: DeviceDatabase,
    private readonly outbox: Outbox,
    private readonly clock: Clock,
  ) {}

  /** Stores a page with its cursor, or neither. Resolves to whether the outbox has to be sent again. */
  store(page: PullPage): Promise<boolean> {
    const { db } = this;
    return db.transaction("rw", db.tables, async () => {
      if (page.reset) {
        await this.drop();
      }
      const state = await db.pullState();
      // A device with no cursor is told of no reset, but can see that the epoch is not the one it last knew.
      const restored = page.reset === true || page.epoch !== state.epoch;
      if (restored) {
        await this.outbox.sendAllAgain();
      }
      await this.apply(page.changes);
      await db.write("pull", {
        generation: state.generation,
        cursor: page.cursor,
        epoch: page.epoch,
        finished: state.finished + (page.more ? 0 : 1),
        complete: state.complete || !page.more,
      });
      return restored;
    });
  }

  /** Forgets all that was pulled. The outbox stays. */
  drop(): Promise<void> {
    const { db } = this;
    return db.transaction("rw", db.tables, async () => {
      const { generation, epoch, finished } = await db.pullState();
      await Promise.all([db.itemPages, ...Object.values(TABLES).map((name) => db[name])].map((table) => table.clear()));
      await db.singles.bulkDelete([...SINGLES]);
      await db.write("pull", { generation: generation + 1, epoch, finished, complete: false });
    });
  }

  async forgetOldSales() {
    const oldest = new Date(this.clock.now().getTime() - RETENTION_MS).toISOString().slice(0, 10);
    await this.db.sales.where("businessDay").below(oldest).delete();
  }

  private async apply(changes: Change[]) {
    const { db } = this;
    const dataOf = <Kind extends Change["kind"]>(kind: Kind) =>
      changes.filter((change) => change.kind === kind).map((change) => change.data as DataOf<Kind>);

    for (const kind of SINGLES) {
      const latest = dataOf(kind).at(-1);
      if (latest) {
        await db.write(kind, latest);
      }
    }
    const items = dataOf("item");
    if (items.length > 0) {
      await db.itemPages.add({ json: JSON.stringify(items) });
    }
    for (const kind of Object.keys(TABLES) as (keyof typeof TABLES)[]) {
      const rows = dataOf(kind);
      if (rows.length > 0) {
        const table: Table = db[TABLES[kind]];
        await table.bulkPut(rows);
      }
    }
    await db.parkedBills.bulkDelete(dataOf("parked_bill").flatMap(({ id, bill }) => (bill ? [] : id)));
    await db.drafts.bulkDelete(dataOf("draft").flatMap(({ id, content }) => (content ? [] : id)));
    for (const result of dataOf("outcome")) {
      await this.learnOutcome(result);
    }
  }

  /** A pending operation gets its answer by being sent, which may bring the server a seal that it lacks. */
  private async learnOutcome(result: Result) {
    const entry = await this.outbox.get(result.id);
    if (entry && entry.state !== "pending" && entry.hash === (result.hash ?? entry.hash)) {
      await this.outbox.settle([{ entry, result }]);
    }
  }
}
