import type { Offer } from "../../api/wire";
import { type DeviceDatabase, isAheadOfCopy, isEntryOf, type OutboxEntry } from "../../sync/database";

/** The ids of the single-use coupons that this till has taken, and that its copy does not yet show as spent. */
export async function spentHere(db: DeviceDatabase, offers: Offer[]): Promise<Set<string>> {
  const unspent = offers.filter(({ terms, spent }) => terms.singleUse && !spent);
  if (unspent.length === 0) {
    return new Set();
  }
  const codes = unspent.flatMap(({ terms }) => terms.coupon ?? []);
  const [sales, pull] = await Promise.all([
    db.outbox.where("operation.body.offers.coupons").anyOf(codes).toArray(),
    db.pullState(),
  ]);
  const unshown = sales.filter((sale) => isAheadOfCopy(sale, pull));
  const undoings = await Promise.all(unshown.map(({ id }) => db.entriesNaming("saleId", id)));
  const used = new Set(unshown.filter((_, index) => !undoings[index]?.some(isVoid)).flatMap(offersUsedBy));
  return new Set(unspent.map(({ id }) => id).filter((id) => used.has(id)));
}

function isVoid(entry: OutboxEntry): boolean {
  return isEntryOf(entry, "sale.void") && (entry.state === "pending" || entry.state === "applied");
}

function offersUsedBy(entry: OutboxEntry): string[] {
  const isSale = isEntryOf(entry, "sale.post") || isEntryOf(entry, "sale.exchange");
  return (isSale && entry.operation.body.offers?.uses.map((use) => use.offerId)) || [];
}
