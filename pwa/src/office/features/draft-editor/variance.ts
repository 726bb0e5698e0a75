import type Big from "big.js";
import type { Sale } from "../../../api/wire";
import { decimal, sum, ZERO } from "../../../money/money";
import type { Line } from "../drafts/draft";
import type { Stock } from "../stock/warnings";

export interface Variance {
  itemId: string;
  batchNo?: string;
  expected: Big;
  counted: Big;
  difference: Big;
  value: Big;
}

/**
 * What a count would change, as far as this device knows. Units sold since a line was counted are put back, since they
 * were on the shelf then. A sale does not say its batch, so a batch is compared with what it holds now.
 */
export function variancesOf(lines: Line[], stockOf: (itemId: string) => Stock, sales: Sale[]): Variance[] {
  const places = new Map<string, Line[]>();
  for (const line of lines) {
    const place = `${line.itemId} ${line.batchNo ?? ""}`;
    places.set(place, [...(places.get(place) ?? []), line]);
  }
  return [...places.values()].flatMap((tallies) => {
    const latest = tallies.toSorted((first, second) => timeOf(first.countedAt) - timeOf(second.countedAt)).at(-1);
    if (!latest) {
      return [];
    }
    const { itemId, batchNo, countedAt } = latest;
    const stock = stockOf(itemId);
    const expected = batchNo
      ? decimal(stock.lots.find((lot) => lot.batchNo === batchNo)?.onHand ?? ZERO)
      : soldSince(countedAt, itemId, sales).plus(stock.onHand);
    const counted = sum(tallies, (line) => line.quantity ?? ZERO);
    const difference = counted.minus(expected);
    return { itemId, batchNo, expected, counted, difference, value: difference.times(stock.averageCost) };
  });
}

const timeOf = (time: string | undefined) => (time ? Date.parse(time) : Number.MAX_SAFE_INTEGER);

function soldSince(countedAt: string | undefined, itemId: string, sales: Sale[]): Big {
  const since = timeOf(countedAt);
  const later = sales.filter(({ status, occurredAt }) => status === "posted" && timeOf(occurredAt) > since);
  const lines = later.flatMap((sale) => sale.lines).filter((line) => line.itemId === itemId);
  return sum(lines, ({ quantity, packSize = "1" }) => decimal(quantity).times(packSize));
}
