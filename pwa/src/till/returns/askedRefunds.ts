import type { Sale } from "../../api/wire";
import type { Work } from "../../sync/compose";
import type { DeviceDatabase, EntryOf, OutboxEntry } from "../../sync/database";
import type { SyncEngine } from "../../sync/SyncEngine";
import { defineNote } from "../notes";

const ASKABLE = ["sale.return", "return.unreceipted", "void.request"] as const;
type Askable = (typeof ASKABLE)[number];

/** A void or return, with its sale as it stood before, if it has one. */
export interface Refund {
  entry: EntryOf<Askable | "sale.void">;
  sale?: Sale;
}

/** One that was sent to a manager, so that its money is still in the drawer. */
interface AskedRefund {
  operationId: string;
  sale?: Sale;
}

const askedNote = defineNote<AskedRefund[]>("askedRefunds");

export async function askForRefund(engine: SyncEngine, work: Work<Askable>, sale?: Sale) {
  await engine.enqueue(work, async ({ id }) =>
    askedNote.write(engine.db, [...(await askedAt(engine.db)), { operationId: id, sale }]),
  );
}

/** Those that a manager has approved since, whose money has yet to be given back. */
export async function approvedRefundsOf({ db, outbox }: SyncEngine): Promise<Refund[]> {
  const approved: Refund[] = [];
  for (const { operationId, sale } of await askedAt(db)) {
    const entry = await outbox.get(operationId);
    if (entry?.state === "applied" && isAskable(entry)) {
      approved.push({ entry, sale });
    }
  }
  return approved;
}

/** Forgets this one, and any that will never be approved. */
export function markGivenBack({ db, outbox }: SyncEngine, { entry }: Refund) {
  return db.transaction("rw", [db.notes, db.outbox], async () => {
    const left: AskedRefund[] = [];
    for (const asked of await askedAt(db)) {
      const other = await outbox.get(asked.operationId);
      if (other && other.state !== "rejected" && other.id !== entry.id) {
        left.push(asked);
      }
    }
    await askedNote.write(db, left);
  });
}

function isAskable(entry: OutboxEntry): entry is EntryOf<Askable> {
  return ASKABLE.some((type) => type === entry.operation.type);
}

export async function askedAt(db: DeviceDatabase): Promise<AskedRefund[]> {
  return (await askedNote.read(db)) ?? [];
}
