import type { Offer, OfferUse, Saving } from "../api/wire";
import type { Money } from "../money/money";
import { Basket, type Row } from "./Basket";
import { Coins, compare } from "./Coins";
import { canonically, type Goods } from "./Goods";
import { addTo, bestOf } from "./lists";
import { groupsOf } from "./search/grouping";
import { Planner } from "./search/Planner";
import { type Slot, Terms } from "./Terms";

/** The uses of offers that leave a bill at its lowest, and each line's savings under them. */
export interface Cheapest {
  uses: OfferUse[];
  savings: Saving[][];
  /** Whether no other uses save more. If not, the search ran out of steps, and these are the best that it found. */
  proven: boolean;
  basket: Basket;
}

/** The offers that could lower a line: all of them, the price lists among them, and the deals' slots that take it. */
interface Bearing {
  all: Terms[];
  lists: Terms[];
  slots: Slot[];
}

export type IsOpen = (offer: Offer) => boolean;

/** A branch's offers, indexed by item and category. Keep one while they stay the same: it remembers its searches. */
export class Offers {
  readonly coins: Coins;
  readonly spendOffers: Terms[];
  private readonly planner: Planner;
  /** By the id of an item or a category. */
  private readonly naming = new Map<string, Offer[]>();
  private readonly read = new Map<Offer, Terms>();
  private readonly bearing = new WeakMap<Goods, Bearing>();

  constructor(
    money: Money,
    readonly all: Offer[],
    stepsIfLarge?: number,
  ) {
    this.planner = new Planner(stepsIfLarge);
    this.coins = new Coins(money.digits);
    for (const offer of all) {
      const { prices = [], slots = [] } = offer.terms;
      const inSlots = slots.flatMap(({ itemIds = [], categoryIds = [] }) => [...itemIds, ...categoryIds]);
      for (const id of [...prices.map((listed) => listed.itemId), ...inSlots]) {
        addTo(this.naming, id, offer);
      }
    }
    this.spendOffers = this.inOrder(all.filter(({ terms }) => !terms.prices && !terms.slots));
  }

  /** `isOpen` says which offers this bill may have: see `isOpenTo`. */
  cheapest(goods: Goods[], isOpen: IsOpen = () => true): Cheapest {
    const basket = new Basket(this.coins, goods);
    const open = basket.rows
      .filter((row) => this.bearingOn(row.goods).all.length > 0)
      .sort((first, second) => canonically(first.goods, second.goods))
      .map((row) => {
        const { lists, slots } = this.bearingOn(row.goods);
        return {
          row,
          lists: lists.filter((list) => isOpen(list.offer)),
          slots: slots.filter((slot) => isOpen(slot.terms.offer)),
        };
      });
    takePriceLists(basket, open);
    let proven = true;
    for (const group of groupsOf(open)) {
      const plan = this.planner.planFor(group);
      proven &&= plan.proven;
      group.handOut(plan, basket);
    }
    const spendOffers = this.spendOffers.filter((terms) => isOpen(terms.offer));
    takeBestSpendOffer(basket, spendOffers);
    return { uses: basket.uses, savings: basket.savings(), proven, basket };
  }

  bearingOn(goods: Goods): Bearing {
    let bearing = this.bearing.get(goods);
    if (!bearing) {
      const named = [goods.line.itemId, goods.categoryId ?? ""].flatMap((id) => this.naming.get(id) ?? []);
      const all = this.inOrder(named).filter((terms) => terms.couldTake(goods));
      const slots = all.flatMap((terms) => terms.slots.filter((slot) => terms.takes(slot, goods)));
      bearing = { all, lists: all.filter((terms) => terms.step === "priceList"), slots };
      this.bearing.set(goods, bearing);
    }
    return bearing;
  }

  termsOf(offer: Offer): Terms {
    const terms = this.read.get(offer) ?? new Terms(offer, this.coins, this.read.size);
    this.read.set(offer, terms);
    return terms;
  }

  /** Of their ids, so that ties do not depend on how they were listed. */
  private inOrder(offers: Offer[]): Terms[] {
    return [...new Set(offers)]
      .sort((first, second) => compare(first.id, second.id))
      .map((offer) => this.termsOf(offer));
  }
}

function takePriceLists(basket: Basket, open: { row: Row; lists: Terms[] }[]) {
  const priced = new Map<Terms, OfferUse["units"]>();
  for (const { row, lists } of open) {
    const prices = lists.map((list) => ({ list, price: basket.priceIn(list, row) ?? row.goods.unitPrice }));
    const lowest = bestOf(prices, (one, other) => one.price < other.price);
    if (lowest && lowest.price < row.goods.unitPrice) {
      addTo(priced, lowest.list, { line: row.number, slot: 1, count: 1 });
    }
  }
  for (const [list, lines] of priced) {
    basket.take(list, list.use(lines));
  }
}

function takeBestSpendOffer(basket: Basket, offers: Terms[]) {
  const savings = offers.map((terms) => ({ terms, saving: basket.savingOfSpendOffer(terms) }));
  const best = bestOf(savings, (one, other) => one.saving > other.saving);
  if (best && best.saving > 0n) {
    basket.take(best.terms, best.terms.use([]));
  }
}
