import type Big from "big.js";
import type { Payment, Schemas } from "../../api/wire";
import { cardIdOf } from "../../cards/cardKey";
import { decimal } from "../../money/money";
import { type DeviceDatabase, isAheadOfCopy, type OutboxEntry, type PullState } from "../../sync/database";
import type { Books } from "../books";
import { askedAt } from "../returns/askedRefunds";
import { saleById } from "../sales/findSales";

export interface Move {
  entry: OutboxEntry;
  /** Below zero for what comes off the card. */
  amount: Big;
}

type Part = Pick<Payment, "amount" | "giftCard" | "cardId">;

/** What this till has done to a card beyond what its copy shows. Money that awaits a manager is not on it yet. */
export async function ownMovesOn(books: Books, cardId: string): Promise<Move[]> {
  const { db } = books.engine;
  const [entries, isAwaited] = await Promise.all([aheadOfCopy(db), awaitedAt(db)]);
  const moves: Move[] = [];
  for (const entry of entries) {
    const { on = [], off = [] } = await partsOf(books, entry);
    const parts = [...(isAwaited(entry) ? [] : on), ...off.map((part) => ({ ...part, amount: `-${part.amount}` }))];
    for (const part of parts) {
      if ((part.giftCard ? await cardIdOf(part.giftCard) : part.cardId) === cardId) {
        moves.push({ entry, amount: decimal(part.amount) });
      }
    }
  }
  return moves;
}

/** Tells whether an operation is waiting for a manager, or will be once it is sent. */
export async function awaitedAt(db: DeviceDatabase): Promise<(entry: OutboxEntry) => boolean> {
  const asked = new Set((await askedAt(db)).map(({ operationId }) => operationId));
  return ({ id, state }) => state === "held" || (state === "pending" && asked.has(id));
}

/** A restore makes work pending again that the server has already seen. */
export function isUnsent({ state, result }: OutboxEntry): boolean {
  return state === "pending" && !result;
}

/** A balance that was read across a pull has this till's latest work in it twice, or not at all. */
export async function hasPulledSince(db: DeviceDatabase, before: PullState): Promise<boolean> {
  const { finished, generation } = await db.pullState();
  return finished !== before.finished || generation !== before.generation;
}

/** From the indexes, since the outbox holds 35 days of work. */
function aheadOfCopy(db: DeviceDatabase): Promise<OutboxEntry[]> {
  return db.transaction("r", [db.outbox, db.singles], async () => {
    const pull = await db.pullState();
    const open = await db.outbox.where("state").anyOf("pending", "held").toArray();
    const latest = await db.outbox
      .orderBy("settledAt")
      .reverse()
      .until(({ settledAfterPulls = 0 }) => settledAfterPulls < pull.finished)
      .toArray();
    return [...open, ...latest.filter(({ state }) => state === "applied")].filter((each) => isAheadOfCopy(each, pull));
  });
}

async function partsOf(books: Books, { operation }: OutboxEntry): Promise<{ on?: Part[]; off?: Part[] }> {
  switch (operation.type) {
    case "sale.post":
      return { on: operation.body.giftCards?.map(asPart), off: operation.body.payments };
    case "sale.exchange": {
      const { total, payments } = operation.body;
      return decimal(total).lt(0) ? { on: payments } : { off: payments };
    }
    case "sale.return":
      return { on: operation.body.payments, off: operation.body.giftCards };
    case "return.unreceipted":
      return { on: operation.body.payments };
    case "sale.void":
    case "void.request": {
      const sale = await saleById(books, operation.body.saleId);
      return { on: sale?.payments, off: sale?.giftCards };
    }
    default:
      return {};
  }
}

function asPart({ code, amount }: Schemas["CardSale"]): Part {
  return { giftCard: code, amount };
}
