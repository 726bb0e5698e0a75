import type { Offer, OfferUse, Schemas } from "../api/wire";
import { type Coins, compare, least, ONE, total, whole } from "./Coins";
import type { Goods } from "./Goods";
import { addTo } from "./lists";

export interface Slot {
  terms: Terms;
  /** Among its deal's, from 0. */
  index: number;
  /** A short name, which no other slot in the branch has. */
  label: string;
  items: Set<string>;
  categories: Set<string>;
  count: number;
  /** Whether the reward is on its units, before any choice of the cheapest. */
  isRewarded: boolean;
}

export type Step = "priceList" | "deal" | "spendOffer";

const HUNDRED_PERCENT = 100n * ONE;

/** An offer, read once into the form that pricing needs. */
export class Terms {
  readonly step: Step;
  readonly slots: Slot[];
  readonly unitsPerUse: number;
  readonly maxUses: number;
  readonly minimumSpend: bigint;
  /** The reward is on this many of a use's cheapest units. */
  readonly cheapest?: number;
  private readonly reward: { price?: bigint; amount?: bigint; percent?: bigint };
  private readonly prices = new Map<string, Schemas["OfferPrice"][]>();

  constructor(
    readonly offer: Offer,
    readonly coins: Coins,
    number: number,
  ) {
    const { prices, slots = [], reward = {}, maxUses, minimumSpend = "0" } = offer.terms;
    const rewardsAll = !!reward.cheapest || !slots.some((slot) => slot.rewarded);
    this.step = prices ? "priceList" : offer.terms.slots ? "deal" : "spendOffer";
    this.slots = slots.map((slot, index) => ({
      terms: this,
      index,
      label: `${number}.${index} `,
      items: new Set(slot.itemIds),
      categories: new Set(slot.categoryIds),
      count: slot.count,
      isRewarded: rewardsAll || !!slot.rewarded,
    }));
    this.unitsPerUse = slots.reduce((units, slot) => units + slot.count, 0);
    this.maxUses = maxUses ?? 2 ** 31 - 1;
    this.minimumSpend = whole(minimumSpend);
    this.cheapest = reward.cheapest;
    const [price, amount, percent] = [reward.price, reward.amount, reward.percent].map((figure) =>
      figure ? whole(figure) : undefined,
    );
    this.reward = { price, amount, percent };
    for (const listed of prices ?? []) {
      addTo(this.prices, listed.itemId, listed);
    }
  }

  use(units: OfferUse["units"], times = 1): OfferUse {
    return { offerId: this.offer.id, revision: this.offer.revision, times, units };
  }

  /** Whether these goods can go in that slot. What is not sold by the piece takes only a percentage, as one unit. */
  takes(slot: Slot, goods: Goods): boolean {
    return (
      goods.isAtListPrice &&
      (slot.items.has(goods.line.itemId) || slot.categories.has(goods.categoryId ?? "")) &&
      (goods.isCounted || (this.unitsPerUse === 1 && this.reward.percent !== undefined))
    );
  }

  /** Whether it could lower these goods, on some bill. */
  couldTake(goods: Goods): boolean {
    const isListed = goods.takesPriceLists && this.prices.has(goods.line.itemId);
    return isListed || this.slots.some((slot) => this.takes(slot, goods));
  }

  /** The lowest that this price list has for the goods on a bill with `quantity` of them, if that is below their own. */
  priceOf(goods: Goods, quantity: bigint): bigint | undefined {
    const lowest = (this.prices.get(goods.line.itemId) ?? [])
      .filter((listed) => whole(listed.fromQuantity ?? "0") <= quantity)
      .reduce((price, listed) => least(price, whole(listed.price)), goods.unitPrice);
    return goods.takesPriceLists && lowest < goods.unitPrice ? lowest : undefined;
  }

  /** What one use saves, given the price of each unit that its reward is on. */
  savingOnUnits(prices: bigint[]): bigint {
    const rewarded = this.cheapest ? prices.toSorted(compare).slice(0, this.cheapest) : prices;
    return this.savingOn(total(rewarded, (price) => price));
  }

  savingOn(worth: bigint): bigint {
    const { coins } = this;
    const { price, amount, percent = 0n } = this.reward;
    const fixed = price === undefined ? amount : worth - least(price, worth);
    const off = fixed === undefined ? coins.round(worth * percent, HUNDRED_PERCENT) : coins.round(fixed);
    return least(off, coins.roundDown(worth));
  }
}
