import type { Payment } from "../../api/wire";
import type { Signer } from "../../sync/compose";
import type { DeviceDatabase, OutboxEntry } from "../../sync/database";
import type { SyncEngine } from "../../sync/SyncEngine";
import { defineNote } from "../notes";

interface Moment {
  at: string;
  by: string;
}

export interface Shift {
  id: string;
  openingFloat: string;
  opened: Moment;
  /** If it was closed on this till. */
  closed?: Moment & { counted: Payment[] };
}

/** The open shift, or else the last one. */
export const shiftNote = defineNote<Shift>("shift");

/** None once it has been closed, here or from the back office. */
export async function openShiftOf(db: DeviceDatabase): Promise<Shift | undefined> {
  const shift = await shiftNote.read(db);
  return shift && !shift.closed && !(await db.shifts.get(shift.id))?.closedAt ? shift : undefined;
}

export async function openShift(engine: SyncEngine, actor: Signer, openingFloat: string) {
  await engine.enqueue({ type: "shift.open", actor, body: { openingFloat } }, (entry) =>
    shiftNote.write(engine.db, { id: entry.id, openingFloat, opened: momentOf(entry) }),
  );
}

export async function closeShift(engine: SyncEngine, actor: Signer, shift: Shift, counted: Payment[], note?: string) {
  const closedBy = (entry: OutboxEntry): Shift => ({ ...shift, closed: { ...momentOf(entry), counted } });
  const work = { type: "shift.close", actor, body: { shiftId: shift.id, counted, note } } as const;
  return closedBy(await engine.enqueue(work, (entry) => shiftNote.write(engine.db, closedBy(entry))));
}

function momentOf(entry: OutboxEntry): Moment {
  return { at: entry.operation.occurredAt, by: entry.actorName };
}
