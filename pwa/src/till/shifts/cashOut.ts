import { type Decimal, decimal, max, sum, ZERO } from "../../money/money";
import { atLeast } from "../../policy/roles";
import type { Books } from "../books";
import type { Unlocked } from "../context";
import { defineNote } from "../notes";
import { drawerOf, totalOf } from "./drawer";
import type { Shift } from "./shift";

type Taker = Books & { cashier: Pick<Unlocked, "id" | "role"> };

const DAY_MS = 24 * 60 * 60 * 1000;

/** The shift in which a cash out has asked for a manager, and none has come. */
export const unansweredNote = defineNote<string>("cashOutUnanswered");

/**
 * Whether taking this much out needs a manager. Once one amount has, every amount does until a manager has approved
 * one: otherwise trying smaller and smaller ones would tell a cashier what the blind count should come to.
 */
export async function askAboutCashOut(taker: Taker, shift: Shift, amount: Decimal): Promise<boolean> {
  const { db } = taker.engine;
  const needsManager =
    !atLeast(taker.cashier.role, "store_manager") &&
    ((await unansweredNote.read(db)) === shift.id ||
      (await passesDrawer(taker, shift, amount)) ||
      (await passesLimit(taker, amount)));
  if (needsManager) {
    await unansweredNote.write(db, shift.id);
  }
  return needsManager;
}

/** The server does not count on money that is held, so neither does this. */
async function passesDrawer(books: Books, shift: Shift, amount: Decimal): Promise<boolean> {
  const drawer = await drawerOf(books, shift);
  return totalOf(drawer, "cash")
    .minus(max(totalOf(drawer, "cash", "held"), ZERO))
    .lt(amount);
}

/** The server's day is one of arrivals, so whatever is still unsent will count with this. */
async function passesLimit({ engine, branch, cashier }: Taker, amount: Decimal): Promise<boolean> {
  const most = branch.policy.cashierMaxCashOut;
  const since = engine.clock.now().getTime() - DAY_MS;
  const alone = (await engine.db.entriesOf("shift.cash")).filter(
    ({ operation, state, settledAt = 0, result }) =>
      operation.actorId === cashier.id &&
      !operation.approval &&
      (state === "pending" || (state === "applied" && !result?.decidedBy && settledAt > since)),
  );
  const takenOut = sum(alone, ({ operation }) => max(decimal(operation.body.amount).neg(), ZERO));
  return !!most && takenOut.plus(amount).gt(most);
}
