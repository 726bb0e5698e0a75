import type Big from "big.js";
import type { Schemas } from "../../api/wire";
import { cardIdOf } from "../../cards/cardKey";
import { decimal, max, sum, ZERO } from "../../money/money";
import { Refused } from "../../sync/Connection";
import type { Books } from "../books";
import { hasPulledSince, isUnsent, type Move, ownMovesOn } from "./ownMoves";

/** A customer is waiting, so a line this slow counts as none. */
const PATIENCE_MS = 3_000;

/** A card, or a customer's points, as well as this till can know it. */
export interface Holding {
  balance: Big;
  /** With no word from the server: the money that this till has taken from it since it was last online. */
  takenOffline?: Big;
  expiresOn?: string;
  stopped?: boolean;
}

/** `unknown` is the server's word. The others mean that it gave none, and that the card is not this branch's. */
export type Missing = "unknown" | "unreachable" | "throttled";

/** The server's word if it can be had, or else the last known. With `insists`, it is asked even if it seemed away. */
export async function lookUp(books: Books, key: string, insists = false): Promise<Holding | Missing> {
  const cardId = await cardIdOf(key);
  const known = await lastKnown(books, cardId);
  if (known && !insists && books.engine.status.get().link !== "online") {
    return known;
  }
  const answer = await inTime(askServer(books, key, cardId).catch(whyNot));
  return typeof answer === "string" && answer !== "unknown" ? (known ?? answer) : answer;
}

/** Nothing, unless the card is this branch's or this till has just put money on it. */
export async function lastKnown(books: Books, cardId: string): Promise<Holding | undefined> {
  const { db } = books.engine;
  const pull = await db.pullState();
  const moves = await ownMovesOn(books, cardId);
  const card = await db.cards.get(cardId);
  if (await hasPulledSince(db, pull)) {
    return lastKnown(books, cardId);
  }
  if (!card && !moves.some(({ amount }) => amount.gt(0))) {
    return undefined;
  }
  return {
    balance: sum(moves, ({ amount }) => amount).plus(card?.balance ?? ZERO),
    takenOffline: takenBy(moves.filter(({ entry }) => isUnsent(entry))),
    expiresOn: card?.expiresOn,
    stopped: card?.stopped,
  };
}

/** This till's own work goes first, so that only what is held has to be allowed for. */
async function askServer(books: Books, key: string, cardId: string): Promise<Holding | Missing> {
  const { engine } = books;
  const isPending = ({ entry }: Move) => entry.state === "pending";
  const unsent = (await ownMovesOn(books, cardId)).findLast(isPending);
  if (unsent) {
    await engine.outcomeOf(unsent.entry.id);
  }
  const moves = await ownMovesOn(books, cardId);
  if (moves.some(isPending)) {
    return "unreachable";
  }
  const card = await engine.connection.request<Schemas["CardBalance"]>(`/gift-cards/${key}`, {
    timeoutMs: PATIENCE_MS,
  });
  const held = takenBy(moves.filter(({ entry }) => entry.state === "held"));
  return { ...card, balance: decimal(card.balance).minus(held) };
}

function takenBy(moves: Move[]): Big {
  return sum(moves, ({ amount }) => max(amount.neg(), ZERO));
}

function whyNot(error: unknown): Missing {
  const status = error instanceof Refused && error.status;
  return status === 404 ? "unknown" : status === 429 ? "throttled" : "unreachable";
}

async function inTime(asking: Promise<Holding | Missing>): Promise<Holding | Missing> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const tooLate = new Promise<Missing>((resolve) => {
    timer = setTimeout(resolve, PATIENCE_MS, "unreachable");
  });
  return Promise.race([asking, tooLate]).finally(() => clearTimeout(timer));
}
