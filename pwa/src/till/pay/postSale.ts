import type { Payment } from "../../api/wire";
import type { Signer, Work } from "../../sync/compose";
import { withdrawRequest } from "../approval/requests";
import { billOf } from "../bill/cart";
import type { Books } from "../books";
import type { Counter } from "../context";

export type Seller = Books & Pick<Counter, "cart" | "shift"> & { cashier: Signer };

interface Settlement {
  payments: Payment[];
  customerName?: string;
  approval?: Work["approval"];
  /** The approver was shown that this takes the customer past their credit. */
  creditOverride?: true;
  approvalRequestId?: string;
}

/** Turns the cart into a numbered sale in the outbox. The till confirms and prints only once this has resolved. */
export async function postSale(seller: Seller, { approval, ...settlement }: Settlement) {
  const cart = seller.cart.get();
  const { credit, ...bill } = billOf(seller, cart);
  const body = { ...bill, ...settlement, shiftId: seller.shift?.id, ageChecked: cart.checkedAge ? true : undefined };
  const sale = await seller.cart.exchange({ id: cart.id, type: "sale.post", actor: seller.cashier, body, approval });
  if (!settlement.approvalRequestId) {
    // The sale stands whether or not a request that it did without can be tidied away.
    await withdrawRequest(seller, cart.requestId).catch(() => undefined);
  }
  return sale;
}
