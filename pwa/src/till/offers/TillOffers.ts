import type { Offer, Saving } from "../../api/wire";
import { wordKey } from "../../money/taxes";
import type { Basket } from "../../offers/Basket";
import { total } from "../../offers/Coins";
import { isOpenTo, momentAt, type Occasion } from "../../offers/conditions";
import { Goods } from "../../offers/Goods";
import { addTo, at } from "../../offers/lists";
import type { Cheapest, IsOpen, Offers } from "../../offers/Offers";
import type { Clock } from "../../sync/Clock";
import { type Cart, type CartLine, customerOf } from "../bill/cart";
import type { Facts } from "./Facts";

/** A branch's offers as this till knows them, applied to its carts. */
export class TillOffers {
  private readonly goods = new WeakMap<CartLine, Goods>();
  private readonly byCoupon = new Map<string, Offer[]>();

  constructor(
    readonly branch: Offers,
    private readonly spentHere: Set<string>,
    readonly facts: Facts,
    private readonly timeZone: string,
    private readonly clock: Clock,
  ) {
    for (const offer of branch.all) {
      if (offer.terms.coupon) {
        addTo(this.byCoupon, wordKey(offer.terms.coupon), offer);
      }
    }
  }

  get takesCoupons(): boolean {
    return this.byCoupon.size > 0;
  }

  knowsCoupon(code: string): boolean {
    return this.unlockedBy(code).length > 0;
  }

  unlockedBy(code: string): Offer[] {
    return this.byCoupon.get(wordKey(code)) ?? [];
  }

  isSpent(offer: Offer): boolean {
    return offer.spent || this.spentHere.has(offer.id);
  }

  /** A line whose savings stay the same is the same object, and so is not drawn again. */
  price(cart: Cart, now: Date): Cart {
    const { uses, savings, basket } = this.cheapest(cart, now);
    const spendOfferId = uses.find((use) => use.units.length === 0)?.offerId;
    const coupons = (cart.coupons ?? [])
      .flatMap((code) => this.unlockedBy(code))
      .filter((offer) => uses.some((use) => use.offerId === offer.id))
      .flatMap((offer) => offer.terms.coupon ?? []);
    return {
      ...cart,
      lines: cart.lines.map((line, index) => this.saving(line, at(savings, index), spendOfferId)),
      offers: uses.length > 0 ? { uses, coupons: unlessEmpty([...new Set(coupons)]) } : undefined,
      saved: this.savedIn(basket),
    };
  }

  cheapest(cart: Cart, now = this.clock.now()): Cheapest {
    const goods = cart.lines.map((line) => this.goodsOf(line));
    return this.branch.cheapest(goods, this.openTo(cart, now));
  }

  /** The price lists and deals that this line could be in, on this bill, at its list price. */
  namesFor(cart: Cart, line: CartLine): string[] {
    const isOpen = this.openTo(cart);
    const goods = this.goodsOf({ ...line, unitPrice: line.listPrice });
    return this.branch
      .bearingOn(goods)
      .all.filter((terms) => isOpen(terms.offer))
      .map((terms) => terms.offer.terms.name);
  }

  occasionOf(cart: Cart, now = this.clock.now()): Occasion {
    return {
      moment: momentAt(now, this.timeZone),
      customerGroup: this.facts.customers.get(customerOf(cart))?.customerGroup,
      coupons: cart.coupons,
    };
  }

  openTo(cart: Cart, now?: Date): IsOpen {
    const occasion = this.occasionOf(cart, now);
    return (offer) => !this.spentHere.has(offer.id) && isOpenTo(offer, occasion);
  }

  goodsOf(line: CartLine): Goods {
    let goods = this.goods.get(line);
    if (!goods) {
      const item = this.facts.catalogue.get(line.itemId);
      goods = new Goods(line, item?.categoryId, this.facts.weighedUnits.has(item?.unitId ?? ""));
      this.goods.set(line, goods);
    }
    return goods;
  }

  private savedIn(basket: Basket): Cart["saved"] {
    const shares = basket.rows.flatMap((row) => row.savings);
    const sumOf = (some: typeof shares) => this.branch.coins.text(total(some, (share) => share.amount));
    const ofSpendOffer = shares.filter(({ terms }) => terms.step === "spendOffer");
    const offer = ofSpendOffer[0]?.terms.offer;
    const spendOffer = offer && { offerId: offer.id, name: offer.terms.name, amount: sumOf(ofSpendOffer) };
    return shares.length > 0 ? { total: sumOf(shares), spendOffer } : undefined;
  }

  private saving(line: CartLine, savings: Saving[], spendOfferId: string | undefined): CartLine {
    const deals = savings.filter((saving) => saving.offerId !== spendOfferId);
    const hasSameDeals = areSame(line.deals, deals);
    if (hasSameDeals && areSame(line.savings, savings)) {
      return line;
    }
    const priced = { ...line, savings: unlessEmpty(savings), deals: hasSameDeals ? line.deals : unlessEmpty(deals) };
    this.goods.set(priced, this.goodsOf(line));
    return priced;
  }
}

function areSame(before: Saving[] = [], after: Saving[]): boolean {
  return (
    before.length === after.length &&
    before.every(({ offerId, name, amount }, index) => {
      const other = at(after, index);
      return offerId === other.offerId && name === other.name && amount === other.amount;
    })
  );
}

function unlessEmpty<Thing>(things: Thing[]): Thing[] | undefined {
  return things.length > 0 ? things : undefined;
}
