import type { Table } from "dexie";
import type { Change, DataOf, Result } from "../api/wire";
import type { Clock } from "./Clock";
import type { DeviceDatabase, Progress, PullState } from "./database";
import { type Outbox, RETENTION_MS } from "./Outbox";
import { ROW_KINDS, SINGLES, TABLES } from "./tables";

export interface PullPage {
  changes: Change[];
  cursor: string;
  more: boolean;
  epoch: string;
  reset?: boolean;
}

/** A device with no cursor is told of no reset, but can see that the epoch is not the one it last knew. */
export function isRestored(page: PullPage, state: PullState): boolean {
  return page.reset === true || page.epoch !== state.epoch;
}

/** Once this build has pulled a page. A copy is a build's own only if it pulled every one. */
export function buildAfter(progress: Progress, build: string): string | undefined {
  return !progress.cursor || progress.build === build ? build : undefined;
}

/** The device's copy of its branch. Kinds of change that this version does not know are passed over. */
export class Copy {
  constructor(
    private readonly db: DeviceDatabase,
    private readonly outbox: Outbox,
    private readonly clock: Clock,
    private readonly build: string,
  ) {}

  /** Stores a page with its cursor, or neither. */
  store(page: PullPage): Promise<void> {
    const { db } = this;
    return db.transaction("rw", db.tables, async () => {
      const state = await db.pullState();
      if (isRestored(page, state)) {
        await this.outbox.sendAllAgain();
      }
      await this.apply(page.changes);
      await db.write("pull", {
        ...state,
        build: buildAfter(state, this.build),
        cursor: page.cursor,
        epoch: page.epoch,
        finished: state.finished + (page.more ? 0 : 1),
        complete: state.complete || !page.more,
      });
    });
  }

  /** Forgets all that was pulled. The outbox stays. */
  drop(): Promise<void> {
    const { db } = this;
    return db.transaction("rw", db.tables, async () => {
      const { generation, epoch, finished } = await db.pullState();
      const tables = [db.itemPages, db.nextPages, ...Object.values(TABLES).map((name) => db[name])];
      await Promise.all(tables.map((table) => table.clear()));
      await db.singles.bulkDelete([...SINGLES]);
      await db.write("pull", { generation: generation + 1, epoch, finished, complete: false });
    });
  }

  async forgetOldSales() {
    const oldest = new Date(this.clock.now().getTime() - RETENTION_MS).toISOString().slice(0, 10);
    await this.db.sales.where("businessDay").below(oldest).delete();
  }

  /** Within a transaction of the caller's, over every table. */
  async apply(changes: Change[]) {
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
    for (const kind of ROW_KINDS) {
      const rows = dataOf(kind);
      if (rows.length > 0) {
        const table: Table = db[TABLES[kind]];
        await table.bulkPut(rows);
      }
    }
    const erased = dataOf("customer").flatMap(({ id, erasedAt }) => (erasedAt ? id : []));
    if (erased.length > 0) {
      await db.write("erased", [...new Set(erased.concat((await db.read("erased")) ?? []))]);
    }
    await db.parkedBills.bulkDelete(dataOf("parked_bill").flatMap(({ id, bill }) => (bill ? [] : id)));
    await db.drafts.bulkDelete(
      dataOf("draft").flatMap((draft) => (draft.content || draft.orderContent ? [] : draft.id)),
    );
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
