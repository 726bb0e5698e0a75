import type { Sale } from "../../api/wire";
import { cardIdOf } from "../../cards/cardKey";
import { addDays } from "../../language/businessDay";
import type { Books } from "../books";
import { customerById } from "../customers/customers";
import { tradeInsAt } from "../exchanges/tradeIns";
import { withOwnRefunds } from "./standing";
import { isSaleEntry, saleFromEntry, type TillSale } from "./tillSale";

export const REFUNDS = ["sale.void", "void.request", "sale.return", "sale.exchange"] as const;

/** `otherwise` is for a sale too old to be on this till. */
export async function saleById(books: Books, id: string, otherwise?: Sale): Promise<TillSale | undefined> {
  const { db, outbox } = books.engine;
  const [pulled, entry, refunds] = await Promise.all([
    db.sales.get(id),
    outbox.get(id),
    db.entriesNaming("saleId", id),
  ]);
  const own = entry && isSaleEntry(entry) ? entry : undefined;
  const customerId = own?.operation.body.customerId;
  const customer = await customerById(db, customerId);
  const sale = pulled ?? (own ? saleFromEntry(books, own, customer, (await tradeInsAt(db))[id]) : otherwise);
  const namesKeys = [...(sale?.payments ?? []), ...(sale?.giftCards ?? [])].some((part) => "giftCard" in part);
  return sale && withOwnRefunds(books, namesKeys ? await withCardIds(sale) : sale, refunds);
}

async function withCardIds(sale: TillSale): Promise<TillSale> {
  const identified = async <Part extends { giftCard?: string }>(part: Part) =>
    part.giftCard ? { ...part, cardId: await cardIdOf(part.giftCard) } : part;
  return {
    ...sale,
    payments: await Promise.all(sale.payments.map(identified)),
    giftCards: sale.giftCards && (await Promise.all(sale.giftCards.map(identified))),
  };
}

interface Wanted {
  from: string;
  to: string;
  matches?(sale: Sale): boolean;
  /** No earlier day is read once more than this many have been found. */
  enough?: number;
}

/** The whole branch's, with this till's unsent ones. Newest first. */
export async function salesOf(
  books: Books,
  { from, to, matches = () => true, enough = Infinity }: Wanted,
): Promise<TillSale[]> {
  const { db } = books.engine;
  // In any time zone, a business day starts after the previous date does in UTC.
  const since = addDays(from, -1);
  const [own, refundsByType] = await Promise.all([
    unpulledSales(books, since),
    Promise.all(REFUNDS.map((type) => db.entriesOf(type, since))),
  ]);
  const refunds = refundsByType.flat().sort((first, second) => first.position - second.position);
  const found: TillSale[] = [];
  for (let day = to; day >= from && found.length <= enough; day = addDays(day, -1)) {
    const pulled = await db.sales.where({ businessDay: day }).toArray();
    for (const sale of [...pulled, ...own.filter(({ businessDay }) => businessDay === day)].filter(matches)) {
      const itsRefunds = refunds.filter(({ operation }) => operation.body.saleId === sale.id);
      found.push(withOwnRefunds(books, sale, itsRefunds));
    }
  }
  return found.sort((first, second) => Date.parse(second.occurredAt) - Date.parse(first.occurredAt));
}

async function unpulledSales(books: Books, since: string): Promise<TillSale[]> {
  const { db } = books.engine;
  const [posts, exchanges, tradeIns, pulledIds] = await Promise.all([
    db.entriesOf("sale.post", since),
    db.entriesOf("sale.exchange", since),
    tradeInsAt(db),
    db.sales.where("businessDay").aboveOrEqual(addDays(since, -1)).primaryKeys(),
  ]);
  const pulled = new Set(pulledIds);
  return [...posts, ...exchanges]
    .filter(({ id }) => !pulled.has(id))
    .map((entry) => saleFromEntry(books, entry, undefined, tradeIns[entry.id]));
}

/** Bare digits mean a receipt of this till. */
export function fullNumber(typed: string, prefix: string): string {
  const text = typed.trim().toUpperCase();
  const [, start = `${prefix}-`, count] = /^(.*-)?(\d+)$/.exec(text) ?? [];
  return count ? start + count.padStart(6, "0") : text;
}

/** Asks the server only for a sale that is not on this till, and throws if it cannot. */
export async function saleByNumber(books: Books, number: string): Promise<Sale | undefined> {
  const { db, connection } = books.engine;
  const [own] = await db.entriesNaming("number", number);
  const id = own?.operation.type === "sale.return" ? own.operation.body.saleId : own?.id;
  const local = id ? await saleById(books, id) : await db.sales.get({ number });
  if (local) {
    return local;
  }
  const call = { timeoutMs: 5_000 };
  const { data } = await connection.request<{ data: { id: string }[] }>(
    `/sales?number=${encodeURIComponent(number)}`,
    call,
  );
  return data[0] && connection.request<Sale>(`/sales/${data[0].id}`, call);
}
