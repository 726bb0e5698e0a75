import type { Table } from "dexie";
import type { Change } from "../api/wire";
import { buildAfter, type Copy, type PullPage } from "./Copy";
import type { DeviceDatabase } from "./database";
import type { Outbox } from "./Outbox";
import { ROW_KINDS, SINGLES, TABLES } from "./tables";

/** A copy that is pulled from the start beside the one in use, and takes its place once it is whole. */
export class NextCopy {
  constructor(
    private readonly db: DeviceDatabase,
    private readonly copy: Copy,
    private readonly outbox: Outbox,
    private readonly build: string,
  ) {}

  /** The copy in use is of a history that the server no longer has, so it stands still until it is replaced. */
  startAfterRestore(epoch: string): Promise<void> {
    const { db } = this;
    return db.transaction("rw", [db.singles, db.outbox], async () => {
      const state = await db.pullState();
      await this.outbox.noteShownBy(state);
      await this.outbox.sendAllAgain();
      await db.write("pull", { ...state, epoch, cursor: undefined, next: {} });
    });
  }

  /** Stores a page with its cursor, or neither. */
  async store(page: PullPage) {
    const { db } = this;
    await db.transaction("rw", [db.singles, db.nextPages], async () => {
      const { next = {}, ...state } = await db.pullState();
      if (!next.cursor) {
        await db.nextPages.clear();
      }
      await db.nextPages.add({ json: JSON.stringify(page.changes) });
      await db.write("pull", { ...state, next: { cursor: page.cursor, build: buildAfter(next, this.build) } });
    });
    if (!page.more) {
      await this.takeOver();
    }
  }

  /** A sale has to wait for this transaction, so the differences are found before it, and only they are written. */
  private async takeOver() {
    const { db } = this;
    const { pages, gone } = await this.differences();
    await db.transaction("rw", db.tables, async () => {
      await Promise.all([db.nextPages.clear(), db.itemPages.clear(), db.singles.bulkDelete([...SINGLES])]);
      for (const { table, rows } of gone) {
        await table.bulkDelete([...rows.keys()]);
      }
      for (const changes of pages) {
        await this.copy.apply(changes);
      }
      const { next, epoch, generation, finished } = await db.pullState();
      await db.write("pull", { ...next, epoch, generation: generation + 1, finished: finished + 1, complete: true });
    });
  }

  /** The pages without the rows that the copy in use already has, and the rows of that copy that no page names. */
  private async differences() {
    const unnamed = new Map<Change["kind"], { table: Table<{ id: string }>; rows: Map<string, string> }>();
    for (const kind of ROW_KINDS) {
      const table = this.db.table<{ id: string }>(TABLES[kind]);
      unnamed.set(kind, { table, rows: new Map((await table.toArray()).map((row) => [row.id, JSON.stringify(row)])) });
    }
    const pages: Change[][] = [];
    for (const position of await this.db.nextPages.toCollection().primaryKeys()) {
      const changes: Change[] = JSON.parse((await this.db.nextPages.get(position))?.json ?? "[]");
      pages.push(changes.filter(({ kind, data }) => !strikeOff(unnamed.get(kind)?.rows, data)));
    }
    return { pages, gone: [...unnamed.values()] };
  }
}

/** Whether the list had this row just as it is. A row that comes twice is found only the first time. */
function strikeOff(rows: Map<string, string> | undefined, row: Change["data"]): boolean {
  if (!rows || !("id" in row)) {
    return false;
  }
  const isSame = rows.get(row.id) === JSON.stringify(row);
  rows.delete(row.id);
  return isSame;
}
