import type { Payment } from "../../api/wire";
import { language } from "../../language/language";
import { cardsTotal } from "../../money/payments";
import type { Signer, Work } from "../../sync/compose";
import { withdrawRequest } from "../approval/requests";
import { billOf, totalsOf } from "../bill/cart";
import type { Books } from "../books";
import type { Counter } from "../context";
import { payStrings } from "./strings";

export type Seller = Books & Pick<Counter, "cart" | "shift"> & { cashier: Signer };

export interface Settlement {
  payments: Payment[];
  customerName?: string;
  approval?: Work["approval"];
  /** The approver was shown that this takes the customer past their credit. */
  creditOverride?: true;
  approvalRequestId?: string;
}

/** Who gave their PIN for a payment by card or points. It lasts while that payment is on the bill, and never on a disk. */
export const vouchedFor = new WeakMap<Payment, Work["approval"]>();

export function saleWorkOf(seller: Seller, { approval, ...settlement }: Settlement): Work<"sale.post"> {
  const told = seller.cart.get();
  seller.cart.reprice(seller.money);
  const cart = seller.cart.get();
  // A device that slept has not seen the time to pay run out.
  if (cart !== told && !totalsOf(seller, cart).total.eq(totalsOf(seller, told).total)) {
    throw new Error(payStrings.in(language.get())("repriced"));
  }
  const { credit, ...bill } = billOf(seller, cart);
  const ageChecked = cart.checkedAge ? true : undefined;
  const body = {
    ...bill,
    ...settlement,
    total: seller.money.text(cardsTotal(cart.cards).plus(bill.total)),
    giftCards: cart.cards?.length ? cart.cards : undefined,
    note: cart.note,
    receiptKey: cart.receiptKey,
    ageChecked,
    shiftId: seller.shift?.id,
  };
  const vouched = settlement.payments.map((paid) => vouchedFor.get(paid)).find(Boolean);
  return { id: cart.id, type: "sale.post", actor: seller.cashier, body, approval: approval ?? vouched };
}

/** Turns the cart into a numbered sale in the outbox. The till confirms and prints only once this has resolved. */
export async function postSale(seller: Seller, settlement: Settlement) {
  const cart = seller.cart.get();
  const sale = await seller.cart.exchange(saleWorkOf(seller, settlement));
  if (!settlement.approvalRequestId) {
    // The sale stands whether or not a request that it did without can be tidied away.
    await withdrawRequest(seller, cart.requestId).catch(() => undefined);
  }
  return sale;
}
