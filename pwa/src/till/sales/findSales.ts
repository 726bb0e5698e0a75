import type { Sale } from "../../api/wire";
import { addDays } from "../../language/businessDay";
import { isEntryOf } from "../../sync/database";
import type { Books } from "../books";
import { customerById } from "../customers/customers";
import { saleFromEntry, type TillSale, withOwnRefunds } from "./tillSale";

/** `otherwise` is for a sale too old to be on this till. */
export async function saleById(books: Books, id: string, otherwise?: Sale): Promise<TillSale | undefined> {
  const { db, outbox } = books.engine;
  const [pulled, entry, refunds] = await Promise.all([
    db.sales.get(id),
    outbox.get(id),
    db.entriesNaming("saleId", id),
  ]);
  const own = entry && isEntryOf(entry, "sale.post") ? entry : undefined;
  const customerId = own?.operation.body.customerId;
  const customer = await customerById(db, customerId);
  const sale = pulled ?? (own ? saleFromEntry(books, own, customer) : otherwise);
  return sale && withOwnRefunds(books, sale, refunds);
}

/** The whole branch's, with this till's unsent ones. Newest first. */
export async function salesOn(books: Books, day: string): Promise<TillSale[]> {
  const { db } = books.engine;
  // In any time zone, a business day starts after the previous date does in UTC.
  const since = addDays(day, -1);
  const [pulled, own, ...refunds] = await Promise.all([
    db.sales.where({ businessDay: day }).toArray(),
    db.entriesOf("sale.post", since),
    db.entriesOf("sale.void", since),
    db.entriesOf("void.request", since),
    db.entriesOf("sale.return", since),
  ]);
  const pulledIds = new Set(pulled.map((sale) => sale.id));
  const unpulled = own.filter(({ id }) => !pulledIds.has(id)).map((entry) => saleFromEntry(books, entry));
  const ownRefunds = refunds.flat();
  return [...pulled, ...unpulled.filter((sale) => sale.businessDay === day)]
    .map((sale) =>
      withOwnRefunds(
        books,
        sale,
        ownRefunds.filter(({ operation }) => operation.body.saleId === sale.id),
      ),
    )
    .sort((first, second) => Date.parse(second.occurredAt) - Date.parse(first.occurredAt));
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
