import type { Customer, Sale, SaleLine, Schemas } from "../../api/wire";
import { endingOf } from "../../cards/cardKey";
import { addDays, businessDay } from "../../language/businessDay";
import { decimal, sum, ZERO } from "../../money/money";
import { leftToPay, onCredit, pointsEarnedBy } from "../../money/payments";
import { priced } from "../../money/priced";
import { type EntryOf, isEntryOf, type OutboxEntry } from "../../sync/database";
import type { Books } from "../books";
import type { TradeIn } from "../exchanges/tradeIns";

/** A sale as this till knows it: the server's word where there is one, and its own work on top. */
export interface TillSale extends Sale {
  /** The sale, or a refund of it, is outside the books. */
  trouble?: "held" | "rejected";
  /** A request to void it that has no answer yet. */
  voidRequestId?: string;
  /** This till's returns and exchanges that its lines already count. */
  ownRefunds?: Pick<Schemas["Refund"], "id" | "payments" | "giftCards">[];
  /** Until the server's word arrives, each has its key, from which `saleById` works out its id. */
  giftCards?: (Schemas["CardAmount"] & { giftCard?: string })[];
}

export type SaleEntry = EntryOf<"sale.post" | "sale.exchange">;

export function isSaleEntry(entry: OutboxEntry): entry is SaleEntry {
  return isEntryOf(entry, "sale.post") || isEntryOf(entry, "sale.exchange");
}

/** What the server will make of this till's sale, by the same arithmetic. An exchange has a `tradeIn`. */
export function saleFromEntry(books: Books, entry: SaleEntry, customer?: Customer, tradeIn?: TradeIn): TillSale {
  const { money, branch } = books;
  const { id, occurredAt, actorId, body } = entry.operation;
  const payments = tradeIn?.payments ?? body.payments ?? [];
  const lines = priced(money, branch.pricesIncludeTax, { ...body, lines: body.lines ?? [] }).map(
    (line, index): SaleLine => ({ ...line, line: index + 1, name: line.name ?? "" }),
  );
  const sumOf = (amount: "total" | "tax" | "discount") => money.text(sum(lines, (line) => line[amount]));
  const total = entry.operation.type === "sale.exchange" ? sumOf("total") : body.total;
  const day = businessDay(occurredAt, branch.timeZone);
  const cards = entry.operation.type === "sale.post" ? entry.operation.body.giftCards : undefined;
  const spendPerPoint = body.customerId && branch.policy.spendPerPoint;
  const inPoints = sum(payments, ({ points, amount }) => (points === undefined ? ZERO : amount));
  return {
    id,
    number: body.number ?? "",
    status: "posted",
    trouble: entry.state === "held" || entry.state === "rejected" ? entry.state : undefined,
    occurredAt,
    businessDay: day,
    actorId,
    actorName: entry.actorName,
    shiftId: body.shiftId,
    customerId: body.customerId,
    customerName: body.customerName,
    dueOn: onCredit(payments).gt(0) ? (tradeIn?.dueOn ?? (customer && addDays(day, customer.creditDays))) : undefined,
    total,
    tax: sumOf("tax"),
    discount: sumOf("discount"),
    cashRounding: money.text(leftToPay(total, payments).neg()),
    difference: money.text(ZERO),
    lines,
    payments,
    refunds: [],
    note: body.note,
    receiptKey: body.receiptKey,
    exchange: tradeIn?.exchange,
    giftCards: cards?.map(({ code, amount }) => ({ cardId: "", giftCard: code, ending: endingOf(code), amount })),
    spendPerPoint,
    pointsEarned: spendPerPoint && pointsEarnedBy(decimal(sumOf("total")).minus(inPoints), spendPerPoint).toFixed(),
  };
}
