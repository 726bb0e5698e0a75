import type { Schemas } from "../src/api/wire";
import { isIncoming } from "./StockModel";
import type { Movement } from "./valuation";

type LedgerLine = Pick<Schemas["MovementLine"], "documentId" | "occurredAt" | "quantity">;

/**
 * Puts the model's movements in the order that they happened. Only the server knows when each arrived, which settles
 * ties and dates in the future, so that much is read from its ledger. Undefined if the ledger lacks one of them.
 */
export function inOrderOfTime(movements: Movement[], latestArrivalFirst: LedgerLine[]): Movement[] | undefined {
  const moments = new Map<string, { time: number; arrival: number }>();
  for (const [index, { documentId, occurredAt, quantity }] of latestArrivalFirst.entries()) {
    if (Number(quantity) !== 0) {
      moments.set(keyOf(documentId, Number(quantity) > 0), { time: microsecondsOf(occurredAt), arrival: -index });
    }
  }

  const dated = [];
  for (const movement of movements) {
    const moment = moments.get(keyOf(movement.documentId, isIncoming(movement)));
    if (!moment) {
      return undefined;
    }
    // Nothing comes back before it left, whatever a wrong clock says.
    const left = movement.kind === "back" ? moments.get(keyOf(movement.originId, false)) : undefined;
    dated.push({ movement, time: Math.max(moment.time, left?.time ?? 0), arrival: moment.arrival });
  }
  return dated
    .sort((first, second) => first.time - second.time || first.arrival - second.arrival)
    .map(({ movement }) => movement);
}

/** The ledger lists a void or a return under its sale. */
function keyOf(documentId: string, comesIn: boolean): string {
  return `${documentId} ${comesIn ? "in" : "out"}`;
}

/** The server's own clock is finer than a Date. */
function microsecondsOf(instant: string): number {
  const beyondMilliseconds = /\.\d{3}(\d{3})/.exec(instant)?.[1] ?? 0;
  return Date.parse(instant) * 1_000 + Number(beyondMilliseconds);
}
