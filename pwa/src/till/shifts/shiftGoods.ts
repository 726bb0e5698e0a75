import type Big from "big.js";
import type { SaleLine } from "../../api/wire";
import { decimal, sum } from "../../money/money";
import { cardsTotal } from "../../money/payments";
import { priced } from "../../money/priced";
import { refundLines } from "../../money/refund";
import type { TaxedLine } from "../../money/taxTotals";
import { type EntryOf, isEntryOf, type OutboxEntry } from "../../sync/database";
import type { Books } from "../books";
import { saleById } from "../sales/findSales";
import { withOwnRefunds } from "../sales/standing";
import { isSaleEntry } from "../sales/tillSale";
import type { Shift } from "./shift";

export interface ShiftGoods {
  sold: SaleLine[];
  back: TaxedLine[];
  /** Refunded for sales that are too old to be on this till, which therefore cannot tell their taxes. */
  untold: Big;
  /** Money put on gift cards, and taken off them again by voids and returns. Neither is a sale. */
  cardsSold: Big;
  cardsBack: Big;
}

/** What went out and came back in a shift, whether or not it has been sent. Held work is not in the books. */
export async function goodsOf(books: Books, shift: Shift): Promise<ShiftGoods> {
  const { db } = books.engine;
  const [all, pulled] = await Promise.all([
    db.entriesNaming("shiftId", shift.id),
    db.sales.where({ shiftId: shift.id }).toArray(),
  ]);
  const entries = all.filter(({ state }) => state === "pending" || state === "applied");
  const sales = await Promise.all(entries.filter(isSaleEntry).map(({ id }) => saleById(books, id)));

  // A void made in the back office belongs to the sale's own shift.
  const voidedElsewhere = pulled.filter(({ refunds }) =>
    refunds.some(({ kind, shiftId }) => kind === "void" && shiftId === shift.id),
  );
  const voidedIds = new Set([...entries.flatMap(voidedBy), ...voidedElsewhere.map(({ id }) => id)]);
  const voided = await Promise.all([...voidedIds].map((id) => saleById(books, id)));

  const returns = entries.filter((entry) => isEntryOf(entry, "sale.return"));
  const returned = await Promise.all(returns.map((entry) => linesReturned(books, entry)));
  const unreceipted = entries
    .filter((entry) => isEntryOf(entry, "return.unreceipted"))
    .flatMap(({ operation }) => priced(books.money, books.branch.pricesIncludeTax, operation.body));
  return {
    sold: sales.flatMap((sale) => sale?.lines ?? []),
    back: [
      ...voided.flatMap((sale) => sale?.lines ?? []),
      ...sales.flatMap((sale) => sale?.exchange?.lines ?? []),
      ...returned.flatMap((lines) => lines ?? []),
      ...unreceipted,
    ],
    untold: sum(
      returns.filter((_, index) => !returned[index]),
      ({ operation }) => decimal(operation.body.total).minus(cardsTotal(operation.body.giftCards)),
    ),
    cardsSold: sum(sales, (sale) => cardsTotal(sale?.giftCards)),
    cardsBack: sum([...voided, ...returns.map(({ operation }) => operation.body)], (each) =>
      cardsTotal(each?.giftCards),
    ),
  };
}

function voidedBy({ operation, state }: OutboxEntry): string[] {
  const isVoid = operation.type === "sale.void" || (operation.type === "void.request" && state === "applied");
  return isVoid ? [operation.body.saleId] : [];
}

/** The last unit takes the remainder, so this till's earlier returns of the sale are played again first. */
async function linesReturned(books: Books, { position, operation: { body } }: EntryOf<"sale.return">) {
  const [sale, refunds] = await Promise.all([
    saleById(books, body.saleId),
    books.engine.db.entriesNaming("saleId", body.saleId),
  ]);
  if (!sale) {
    return undefined;
  }
  const lines = sale.lines.map(({ returned, ...line }) => line);
  const earlier = refunds.filter((entry) => entry.position < position);
  const before = withOwnRefunds(books, { ...sale, lines, refunds: [], ownRefunds: [] }, earlier);
  return refundLines(books.money, before, body.lines ?? []);
}
