import type { BodyOf } from "../../api/wire";
import { changesHands } from "../../money/payments";
import { type DeviceDatabase, isAheadOfCopy } from "../../sync/database";
import { billLineOf, type Cart, type CartLine, EMPTY_CART, withoutSavings } from "../bill/cart";
import { defineNote } from "../notes";
import type { Seller } from "../pay/postSale";

export interface Parked {
  id: string;
  parkedAt: string;
  bill: BodyOf<"sale.park">;
}

/** Every till's parked bills as last pulled, with this till's own parking since. Oldest first. */
export async function parkedBillsOf(db: DeviceDatabase): Promise<Parked[]> {
  const [pulled, parks, unparks, pull] = await Promise.all([
    db.parkedBills.toArray(),
    db.entriesOf("sale.park"),
    db.entriesOf("sale.unpark"),
    db.pullState(),
  ]);
  const bills = new Map<string, Parked>();
  for (const { id, parkedAt, bill } of pulled) {
    if (bill) {
      bills.set(id, { id, parkedAt, bill });
    }
  }
  for (const { id, operation } of parks.filter((entry) => isAheadOfCopy(entry, pull))) {
    bills.set(id, { id, parkedAt: operation.occurredAt, bill: operation.body });
  }
  for (const { operation } of unparks) {
    bills.delete(operation.body.parkedId);
  }
  return [...bills.values()].sort((first, second) => Date.parse(first.parkedAt) - Date.parse(second.parkedAt));
}

/** Money that has been taken must stay in sight. A parked bill has no place for goods that come back, or for a card that is sold. */
export function whyNotParked(cart: Cart): "exchange" | "sellsCard" | "partlyPaid" | undefined {
  if (cart.exchange) {
    return "exchange";
  }
  if (cart.cards?.length) {
    return "sellsCard";
  }
  return cart.payments.some(changesHands) ? "partlyPaid" : undefined;
}

export async function park({ engine, cart, cashier }: Seller, label: string) {
  const open = cart.get();
  const { discount, customerId, note, checkedAge, coupons } = open;
  const expiries = open.lines.flatMap(({ expiresOn }, index) => (expiresOn ? { line: index + 1, expiresOn } : []));
  const body = { label, lines: open.lines.map(unpriced), discount, customerId, note, checkedAge, expiries, coupons };
  await cart.exchange({ id: open.id, type: "sale.park", actor: cashier, body }, EMPTY_CART, ({ id }) =>
    requestNoteOf(id).write(engine.db, open.requestId),
  );
}

/** A request for approval comes back with its bill, on the till that made it. */
export async function resume(seller: Seller, { id, bill }: Parked) {
  const { engine, cart, cashier, money } = seller;
  if (cart.get().lines.length > 0) {
    await park(seller, cart.get().label ?? "");
  }
  const requestId = await requestNoteOf(id).read(engine.db);
  const next = cart.priced(money, { ...cartOf(bill), requestId });
  await cart.exchange({ type: "sale.unpark", actor: cashier, body: { parkedId: id } }, next, () =>
    requestNoteOf(id).write(engine.db, undefined),
  );
}

export function cartOf(bill: Parked["bill"]): Cart {
  const expiries = new Map(bill.expiries?.map(({ line, expiresOn }) => [line, expiresOn]));
  return {
    label: bill.label,
    lines: bill.lines.map((line, index) => ({ ...line, key: index + 1, expiresOn: expiries.get(index + 1) })),
    selected: bill.lines.length,
    discount: bill.discount,
    customerId: bill.customerId,
    note: bill.note,
    checkedAge: bill.checkedAge,
    coupons: bill.coupons,
    payments: [],
  };
}

/** Whichever till resumes it prices it afresh, and one of 1.0.0 would pass on fields that it does not know. */
function unpriced(line: CartLine) {
  return { ...billLineOf(withoutSavings(line)), taxes: line.unlisted && line.taxes };
}

/** The last `approval.request` made for a parked bill. */
function requestNoteOf(billId: string) {
  return defineNote<string>(`request:${billId}`);
}
