import type { Payment, Schemas } from "../../api/wire";
import type { DeviceDatabase } from "../../sync/database";
import { defineNote } from "../notes";

/** What an exchange's new sale has that its operation does not say, kept for until the server's word arrives. */
export interface TradeIn {
  exchange: Schemas["Exchange"];
  payments: Payment[];
  /** Of the old sale, if its debt moved on. */
  dueOn?: string;
}

const tradeInsNote = defineNote<Record<string, TradeIn>>("tradeIns");

/** By the id of their exchange. */
export async function tradeInsAt(db: DeviceDatabase): Promise<Record<string, TradeIn>> {
  return (await tradeInsNote.read(db)) ?? {};
}

/** Forgets those whose operations the outbox has forgotten. */
export async function keepTradeIn(db: DeviceDatabase, exchangeId: string, tradeIn: TradeIn) {
  const inOutbox = new Set((await db.entriesOf("sale.exchange")).map(({ id }) => id));
  const kept = Object.entries(await tradeInsAt(db)).filter(([id]) => inOutbox.has(id));
  await tradeInsNote.write(db, { ...Object.fromEntries(kept), [exchangeId]: tradeIn });
}
