import type { DeviceDatabase } from "../../sync/database";
import { defineNote } from "../notes";

const SALES_COUNTED = 1_000;
const MOST_BEST_SELLERS = 48;

const rankingNote = defineNote<{ day: string; itemIds: string[] }>("bestSellers");

/** The items on most lines of the branch's latest sales. Settled once a day, so that no tile moves under a finger. */
export async function bestSellersOf(db: DeviceDatabase, today: string): Promise<string[]> {
  const kept = await rankingNote.read(db);
  if (kept?.day === today) {
    return kept.itemIds;
  }
  const sales = await db.sales.where("businessDay").below(today).reverse().limit(SALES_COUNTED).toArray();
  const counts = new Map<string, number>();
  for (const { itemId } of sales.flatMap((sale) => (sale.status === "posted" ? sale.lines : []))) {
    counts.set(itemId, (counts.get(itemId) ?? 0) + 1);
  }
  const ranked = [...counts].sort(([, first], [, second]) => second - first);
  const itemIds = ranked.slice(0, MOST_BEST_SELLERS).map(([itemId]) => itemId);
  await rankingNote.write(db, { day: today, itemIds });
  return itemIds;
}
