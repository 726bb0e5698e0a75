import type { BillLine, Offer, OfferTerms, Schemas } from "../../api/wire";
import { Money } from "../../money/money";
import { Goods } from "../Goods";

export const CENTS = new Money(2);

let offersMade = 0;

export function offer(terms: Partial<OfferTerms>): Offer {
  const id = `00000000-0000-0000-0000-${String(++offersMade).padStart(12, "0")}`;
  return { id, revision: 1, spent: false, terms: { name: "Offer", ...terms } };
}

export function deal(reward: Schemas["Reward"], ...slots: Schemas["Slot"][]): Offer {
  return offer({ reward, slots });
}

/** Items are named by a letter. */
export function slot(items: string, count: number): Schemas["Slot"] {
  return { itemIds: [...items], count };
}

export function goods(itemId: string, quantity: string, price: string, rest: Partial<BillLine> = {}): Goods {
  return new Goods({ itemId, quantity, listPrice: price, unitPrice: price, taxRate: "0", ...rest });
}
