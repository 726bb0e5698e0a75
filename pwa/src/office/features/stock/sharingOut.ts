import type { Schemas } from "../../../api/wire";
import { decimal } from "../../../money/money";

type Holding = Pick<Schemas["BranchStock"], "onHand" | "weeklySales" | "reorderLevel">;

/** A branch is short with less than this many weeks of stock, and a transfer brings it up to twice that. */
const SHORT_WEEKS = 2;

/** What a branch should not go below: a little over its reorder level, or what it sells in so many weeks. */
function enoughFor({ weeklySales, reorderLevel }: Holding, weeks: number) {
  const selling = decimal(weeklySales).times(weeks);
  const overLevel = decimal(reorderLevel ?? "0").plus(1);
  return selling.gt(overLevel) ? selling : overLevel;
}

/** For a branch that is short: which of the others has the most to spare, and how many whole units it should send. */
export function transferFor<Row extends Holding>(short: Holding, others: Row[]) {
  if (enoughFor(short, SHORT_WEEKS).lte(short.onHand)) {
    return undefined;
  }
  const wanted = enoughFor(short, 2 * SHORT_WEEKS).minus(short.onHand);
  const [best] = others
    .map((from) => ({ from, spare: decimal(from.onHand).minus(enoughFor(from, SHORT_WEEKS)).round(0, 0) }))
    .sort((first, second) => second.spare.cmp(first.spare));
  if (!best?.spare.gt(0)) {
    return undefined;
  }
  return { from: best.from, quantity: (best.spare.lt(wanted) ? best.spare : wanted.round(0, 3)).toFixed() };
}

/** The same for each branch in turn, fastest seller first, so that no unit is offered twice. */
export function transfersAmong<Row extends Holding>(rows: Row[], canSend: (from: Row, to: Row) => boolean) {
  const left = rows.map((row) => ({ ...row, row }));
  const transfers = new Map<Row, { from: Row; quantity: string }>();
  for (const short of rows.toSorted((first, second) => decimal(second.weeklySales).cmp(first.weeklySales))) {
    const senders = left.filter(({ row }) => row !== short && canSend(row, short));
    const transfer = transferFor(short, senders);
    if (transfer) {
      const { from, quantity } = transfer;
      transfers.set(short, { from: from.row, quantity });
      from.onHand = decimal(from.onHand).minus(quantity).toFixed();
    }
  }
  return transfers;
}
