import canonicalize from "canonicalize";
import type { Tax } from "../../api/wire";
import { forCustomer, taxesOnLine } from "../../money/taxes";
import { type Cart, type CartLine, customerOf } from "../bill/cart";
import { NO_OFFERS, type Pricer } from "../bill/Pricer";
import type { Facts } from "./Facts";
import type { TillOffers } from "./TillOffers";

/** A sale is dated as it is stored, a moment after it was last looked at. */
const UNTIL_STORED_MS = 5_000;

/** Prices a cart in a branch that has offers, tax groups or exempt customers. */
export class BranchPricer implements Pricer {
  constructor(
    private readonly facts: Facts,
    readonly offers?: TillOffers,
  ) {}

  price(cart: Cart, now: Date): Cart {
    const taxesOf = this.taxesFor(cart, now);
    const lines = cart.lines.map((line) => {
      const taxes = taxesOf(line);
      return taxes === line.taxes || JSON.stringify(taxes) === JSON.stringify(line.taxes) ? line : { ...line, taxes };
    });
    return (this.offers ?? NO_OFFERS).price({ ...cart, lines }, now);
  }

  standing(cart: Cart, now: Date): Cart {
    const told = restsOn(cart);
    const hasChanged = [now, new Date(now.getTime() + UNTIL_STORED_MS)].some(
      (time) => restsOn(this.price(cart, time)) !== told,
    );
    return hasChanged ? { ...cart, offers: { uses: [], ...cart.offers, pricedAt: cart.toldAt } } : cart;
  }

  /** Lines with the same group or rate share one answer. */
  private taxesFor(cart: Cart, now: Date): (line: CartLine) => Tax[] | undefined {
    const { catalogue, customers, taxes } = this.facts;
    const exemptFrom = customers.get(customerOf(cart))?.exemptFrom;
    const known = new Map<string, Tax[] | undefined>();
    return ({ itemId, taxRate, unlisted, taxes: chosen }) => {
      if (unlisted && chosen) {
        return forCustomer(chosen, exemptFrom);
      }
      const taxGroupId = catalogue.get(itemId)?.taxGroupId;
      const key = taxGroupId ?? taxRate;
      if (!known.has(key)) {
        known.set(key, taxesOnLine(taxes, { taxRate, taxGroupId }, now, exemptFrom));
      }
      return known.get(key);
    };
  }
}

function restsOn({ offers, lines }: Cart) {
  return canonicalize({ uses: offers?.uses ?? [], taxes: lines.map((line) => line.taxes ?? []) });
}
