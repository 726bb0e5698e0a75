import type Big from "big.js";
import type { OfferTerms, Schemas } from "../../../../api/wire";
import { decimal, HUNDRED, Money, max, min, ONE, sum, ZERO } from "../../../../money/money";
import { usableIn } from "./example";
import type { PricedItem, Shelves } from "./Shelves";

type Slot = Schemas["Slot"];

/** An item, and what one of it is sold for. */
export interface Fetched {
  item: PricedItem;
  unitPrice: Big;
}

export interface Loss extends Fetched {
  beforeTax: Big;
  cost: string;
}

/** The least that each item of a price list or a deal can be sold for under it. */
export function lowestPrices(terms: OfferTerms, shelves: Shelves): Fetched[] {
  const listed = (terms.prices ?? []).flatMap(({ itemId, price }) => {
    const item = shelves.item(itemId);
    return item ? { item, unitPrice: min(decimal(price), decimal(item.price)) } : [];
  });
  const goods = new Map(terms.slots?.map((slot) => [slot, usableIn(slot, terms, shelves)]));
  const uses = Uses.of(terms, goods);
  const inDeal = [...goods].flatMap(([slot, items]) =>
    uses
      ? items.map((item) => ({ item, unitPrice: ONE.minus(uses.deepestWith(slot, item.price)).times(item.price) }))
      : [],
  );
  return [...listed, ...inDeal];
}

/** Each item once, the greatest loss first. An item whose cost is not known is not among them. */
export function belowCost(fetched: Fetched[], shelves: Shelves): Loss[] {
  const shortfall = ({ cost, beforeTax }: Loss) => decimal(cost).minus(beforeTax);
  const losses = fetched
    .flatMap((each) => {
      const cost = shelves.costOf(each.item);
      return cost ? { ...each, cost, beforeTax: shelves.beforeTax(each.item, each.unitPrice) } : [];
    })
    .filter((loss) => new Money(4).round(shortfall(loss)).gt(0))
    .sort((first, second) => shortfall(second).cmp(shortfall(first)));
  const seen = new Set<PricedItem>();
  return losses.filter(({ item }) => !seen.has(item) && seen.add(item));
}

/** The most that it can take off, as a percentage. The server's `OfferChecks` holds a manager to the same figure. */
export function deepestPercent(terms: OfferTerms, shelves: Shelves): Big {
  const { minimumSpend, reward = {} } = terms;
  if (minimumSpend !== undefined) {
    const worth = max(decimal(minimumSpend), decimal(`1e-${shelves.money.digits}`));
    return shareOf(savingOn(reward, [worth]), worth).times(HUNDRED);
  }
  const ofPrices = (terms.prices ?? []).map(({ itemId, price }) => {
    const usual = decimal(shelves.item(itemId)?.price ?? "0");
    return shareOf(usual.minus(price), usual);
  });
  const uses = Uses.of(terms, new Map(terms.slots?.map((slot) => [slot, shelves.named(slot)])));
  return [...ofPrices, uses?.deepest() ?? ZERO].reduce(max).times(HUNDRED);
}

/** The ways of filling a deal's slots that take most off. A use's saving is shared by price, so each unit loses the same share. */
class Uses {
  private readonly known = new Map<string, Big>();

  /** Each slot's prices are in order, the lowest first. */
  private constructor(
    private readonly reward: Schemas["Reward"],
    private readonly prices: Map<Slot, string[]>,
  ) {}

  /** None, if a slot cannot be filled. */
  static of({ reward = {} }: OfferTerms, goods: Map<Slot, PricedItem[]>): Uses | undefined {
    const inOrder = (items: PricedItem[]) =>
      [...new Set(items.map(({ price }) => price))].sort((first, second) => Number(first) - Number(second));
    const canBeFilled = goods.size > 0 && [...goods.values()].every((items) => items.length > 0);
    return canBeFilled
      ? new Uses(reward, new Map([...goods].map(([slot, items]) => [slot, inOrder(items)])))
      : undefined;
  }

  deepest(): Big {
    const alike = [...this.prices.values()].flat().map((price) => this.share((slot) => this.nearest(slot, price)));
    return [this.share((slot) => this.extreme(slot, this.isRewarded(slot))), ...alike].reduce(max);
  }

  /** Of the uses that have a unit at this price in this slot. */
  deepestWith(own: Slot, price: string): Big {
    const key = `${[...this.prices.keys()].indexOf(own)} ${price}`;
    const companions = [
      (slot: Slot) => this.nearest(slot, price),
      (slot: Slot) => this.extreme(slot, this.isRewarded(slot)),
      (slot: Slot) => this.extreme(slot, false),
    ];
    const deepest = this.known.get(key) ?? companions.map((priceIn) => this.share(priceIn, { own, price })).reduce(max);
    this.known.set(key, deepest);
    return deepest;
  }

  private share(priceIn: (slot: Slot) => string, fixed?: { own: Slot; price: string }): Big {
    const units = [...this.prices.keys()].flatMap((slot) => {
      const usual = priceIn(slot);
      return Array.from({ length: slot.count }, (_, unit) => ({
        slot,
        price: decimal(unit === 0 && slot === fixed?.own ? fixed.price : usual),
      }));
    });
    const rewarded = units.filter(({ slot }) => this.isRewarded(slot)).map(({ price }) => price);
    const worth = sum(units, ({ price }) => price);
    return shareOf(savingOn(this.reward, rewarded), worth);
  }

  private isRewarded(slot: Slot): boolean {
    return !!this.reward.cheapest || !!slot.rewarded || [...this.prices.keys()].every(({ rewarded }) => !rewarded);
  }

  private extreme(slot: Slot, isDearest: boolean): string {
    return this.prices.get(slot)?.at(isDearest ? -1 : 0) ?? "0";
  }

  private nearest(slot: Slot, price: string): string {
    return this.prices.get(slot)?.find((each) => Number(each) >= Number(price)) ?? this.extreme(slot, true);
  }
}

/** Unrounded. */
function savingOn({ price, amount, percent = "0", cheapest }: Schemas["Reward"], prices: Big[]): Big {
  const rewarded = prices.toSorted((first, second) => first.cmp(second)).slice(0, cheapest);
  const worth = sum(rewarded, (each) => each);
  const off = price === undefined ? decimal(amount ?? worth.times(percent).div(HUNDRED)) : worth.minus(price);
  return max(ZERO, min(off, worth));
}

function shareOf(part: Big, whole: Big): Big {
  return whole.gt(0) ? part.div(whole) : ZERO;
}
