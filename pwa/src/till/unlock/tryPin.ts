import type { StaffMember } from "../../api/wire";
import { keyFromPin } from "../../sync/proofs";
import type { SyncEngine } from "../../sync/SyncEngine";
import type { Unlocked } from "../context";
import { defineNote } from "../notes";

const FREE_TRIES = 5;
const FIRST_WAIT_MS = 30_000;
const LONGEST_WAIT_MS = 15 * 60_000;

interface WrongPins {
  count: number;
  lastAt: number;
}

export type PinAnswer = { unlocked: Unlocked } | { refused: "wrong" } | { refused: "throttled"; seconds: number };

/** Wrong PINs are counted for each person, so guessing at a manager's never keeps a cashier from selling. */
export async function tryPin({ db, clock }: SyncEngine, person: StaffMember, pin: string): Promise<PinAnswer> {
  const note = defineNote<WrongPins>(`wrongPins:${person.id}:${person.pin.keyVersion}`);
  const now = clock.now().getTime();
  const { count, lastAt } = (await note.read(db)) ?? { count: 0, lastAt: now };
  const waitMs = count < FREE_TRIES ? 0 : Math.min(FIRST_WAIT_MS * 2 ** (count - FREE_TRIES), LONGEST_WAIT_MS);
  // Without its sign, so that a clock that was put back a year does not lock someone out for a year.
  const leftMs = waitMs - Math.abs(now - lastAt);
  if (leftMs > 0) {
    return { refused: "throttled", seconds: Math.ceil(leftMs / 1000) };
  }
  const key = await keyFromPin(pin, person.pin);
  if (!key) {
    await note.write(db, { count: count + 1, lastAt: now });
    return { refused: "wrong" };
  }
  if (count > 0) {
    await note.write(db, undefined);
  }
  return { unlocked: { ...person, key } };
}
