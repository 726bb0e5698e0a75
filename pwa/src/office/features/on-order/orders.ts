import type { DataOf, Schemas } from "../../../api/wire";
import { groupBy } from "../../../money/groupBy";
import type { Decimal } from "../../../money/money";
import { decimal, sum } from "../../../money/money";
import type { DeviceDatabase, EntryOf, OutboxEntry } from "../../../sync/database";
import { isAheadOfCopy } from "../../../sync/database";

export type OrderLine = Schemas["OrderLine"];
/** One that `isAhead` shows work of this device's that the server has not confirmed. Until then it may lack a number. */
export type Order = DataOf<"order"> & { isAhead?: boolean };

/** From any item to the one that stands for it now. */
export type SurvivorOf = (itemId: string) => string;

interface Goods {
  itemId: string;
  quantity?: string;
  packSize?: string;
}

export const unitsOf = ({ quantity = "0", packSize = "1" }: Omit<Goods, "itemId">) => decimal(quantity).times(packSize);

export function outstandingOf(line: OrderLine) {
  const left = unitsOf(line).minus(line.received);
  return left.gt(0) ? left : decimal("0");
}

export function unitsByItem<Line extends Goods>(
  lines: Line[],
  survivorOf: SurvivorOf,
  units: (line: Line) => Decimal = unitsOf,
) {
  const byItem = groupBy(lines, ({ itemId }) => survivorOf(itemId));
  return new Map([...byItem].map(([itemId, own]) => [itemId, sum(own, units)]));
}

export function onOrderByItem(orders: Order[], survivorOf: SurvivorOf) {
  const lines = orders.filter(({ status }) => status === "open").flatMap(({ lines }) => lines);
  return unitsByItem(lines, survivorOf, outstandingOf);
}

/** The copy's orders, with whatever this device has placed, received or closed since. */
export async function readOrders(db: DeviceDatabase, survivorOf: SurvivorOf): Promise<Order[]> {
  const [pull, copied, placed, received, closed] = await Promise.all([
    db.pullState(),
    db.orders.toArray(),
    db.entriesOf("order.place"),
    db.entriesOf("grn.post"),
    db.entriesOf("order.close"),
  ]);
  const isAhead = (entry: OutboxEntry) => entry.state !== "held" && isAheadOfCopy(entry, pull);
  const orders = new Map<string, Order>(placed.filter(isAhead).map((entry) => [entry.id, asPlaced(entry)]));
  for (const order of copied) {
    orders.set(order.id, order);
  }
  for (const { id, operation } of received.filter(isAhead)) {
    const order = orders.get(operation.body.orderId ?? "");
    if (order && !order.receipts.some((receipt) => receipt.id === id)) {
      const receipts = [...order.receipts, { id, number: "", occurredAt: operation.occurredAt }];
      orders.set(order.id, restated({ ...withDelivery(order, operation.body.lines, survivorOf), receipts }));
    }
  }
  for (const { operation, actorName } of closed.filter(isAhead)) {
    const order = orders.get(operation.body.orderId);
    if (order && !order.closing) {
      orders.set(order.id, restated({ ...order, closing: { at: operation.occurredAt, by: actorName } }));
    }
  }
  return [...orders.values()].sort((first, second) => Date.parse(second.placedAt) - Date.parse(first.placedAt));
}

function asPlaced({ id, operation: { body, occurredAt }, actorName }: EntryOf<"order.place">): Order {
  return {
    id,
    number: "",
    supplierId: body.supplierId,
    status: "open",
    placedAt: occurredAt,
    placedBy: actorName,
    expectedOn: body.expectedOn,
    note: body.note,
    lines: body.lines.map((line) => ({ ...line, name: line.name ?? "", sku: line.sku ?? "", received: "0" })),
    unordered: [],
    receipts: [],
    isAhead: true,
  };
}

/** As on the server, an item's units fill its lines in turn, and the last of them takes what is over. */
function withDelivery(order: Order, came: (Goods & { name?: string })[], survivorOf: SurvivorOf): Order {
  const left = unitsByItem(came, survivorOf);
  const lastLines = new Map(order.lines.map((line) => [survivorOf(line.itemId), line]));
  const lines = order.lines.map((line) => {
    const itemId = survivorOf(line.itemId);
    const units = left.get(itemId) ?? decimal("0");
    const taken = lastLines.get(itemId) === line || units.lt(outstandingOf(line)) ? units : outstandingOf(line);
    left.set(itemId, units.minus(taken));
    return { ...line, received: taken.plus(line.received).toFixed() };
  });
  const others = came
    .filter(({ itemId }) => !lastLines.has(survivorOf(itemId)))
    .map((line) => ({ itemId: line.itemId, name: line.name ?? "", received: unitsOf(line).toFixed() }));
  return { ...order, lines, unordered: [...order.unordered, ...others] };
}

function restated(order: Order): Order {
  const ended = order.receipts.length > 0 ? "closed" : "cancelled";
  const ifShort = order.closing ? ended : "open";
  const isShort = order.lines.some((line) => outstandingOf(line).gt(0));
  return { ...order, status: isShort ? ifShort : "received", isAhead: true };
}
