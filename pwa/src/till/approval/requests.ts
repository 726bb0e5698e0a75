import canonicalize from "canonicalize";
import type { Bill } from "../../api/wire";
import type { Signer } from "../../sync/compose";
import { type EntryOf, isEntryOf, type OutboxEntry } from "../../sync/database";
import type { SyncEngine } from "../../sync/SyncEngine";
import type { Books } from "../books";
import type { Till } from "../context";

export type Request = EntryOf<"approval.request">;

type Asker = Books & { cashier: Signer };

/** An approval is for exactly what was shown: the lines' savings, but not the uses that they rest on. */
export function isSameBill(first: Bill, second: Bill): boolean {
  return canonicalize({ ...first, offers: undefined }) === canonicalize({ ...second, offers: undefined });
}

export function isUnanswered(entry: OutboxEntry | undefined): boolean {
  return entry?.state === "pending" || entry?.state === "held";
}

export async function requestOf(engine: SyncEngine, id: string | undefined): Promise<Request | undefined> {
  const entry = id ? await engine.outbox.get(id) : undefined;
  return entry && isEntryOf(entry, "approval.request") ? entry : undefined;
}

/** Sends the bill to the managers' inbox, in place of any request before it. */
export async function askForApproval(asker: Asker & Pick<Till, "cart">, bill: Bill, note: string) {
  const { engine, cart, money, cashier } = asker;
  await withdrawRequest(asker, cart.get().requestId);
  const { id } = await engine.enqueue({
    type: "approval.request",
    actor: cashier,
    body: { bill, note: note || undefined },
  });
  cart.change(money, (before) => ({ ...before, requestId: id }));
}

/** Takes a request that is no longer wanted out of the inbox, or its refusal off the sync screen. */
export async function withdrawRequest({ engine, cashier }: Asker, operationId: string | undefined) {
  const entry = operationId ? await engine.outbox.get(operationId) : undefined;
  if (entry && isUnanswered(entry)) {
    await engine.enqueue({ type: "approval.withdraw", actor: cashier, body: { operationId: entry.id } });
  } else if (entry?.state === "rejected") {
    await engine.dismiss(entry.id);
  }
}
