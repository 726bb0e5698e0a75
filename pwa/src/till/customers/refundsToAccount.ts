import type Big from "big.js";
import { decimal, ZERO } from "../../money/money";
import { onCredit } from "../../money/payments";
import { type DeviceDatabase, isAheadOfCopy, type PullState } from "../../sync/database";
import { askedAt } from "../returns/askedRefunds";
import { isSaleEntry } from "../sales/tillSale";

/** What this till's returns and exchanges add to an account, or take off it, beyond what its copy shows. */
export async function refundsToAccount(db: DeviceDatabase, customerId: string, pull: PullState): Promise<Big> {
  const asked = new Set((await askedAt(db)).map(({ operationId }) => operationId));
  const entries = [...(await db.entriesOf("sale.return")), ...(await db.entriesOf("sale.exchange"))];
  let change = ZERO;
  for (const { id, state, operation } of entries.filter((entry) => isAheadOfCopy(entry, pull))) {
    const credit = onCredit(operation.body.payments);
    const isCharge = operation.type === "sale.exchange" && decimal(operation.body.total).gt(0);
    // A refund that still awaits a manager frees no credit.
    const isAwaited = state === "held" || (state === "pending" && asked.has(id));
    const saleId = operation.type === "sale.exchange" ? id : operation.body.saleId;
    if (credit.gt(0) && (isCharge || !isAwaited) && (await customerOfSale(db, saleId)) === customerId) {
      change = isCharge ? change.plus(credit) : change.minus(credit);
    }
  }
  return change;
}

async function customerOfSale(db: DeviceDatabase, id: string): Promise<string | undefined> {
  const own = await db.outbox.get({ id });
  return own && isSaleEntry(own) ? own.operation.body.customerId : (await db.sales.get(id))?.customerId;
}
