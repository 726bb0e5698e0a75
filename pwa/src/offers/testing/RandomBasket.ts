import type { Offer, Schemas } from "../../api/wire";
import type { Goods } from "../Goods";
import { goods, offer } from "./baskets";

/** A whole number below `bound`. */
export type Random = (bound: number) => number;

/** The "minimal standard" generator, so that a failure can be replayed from its seed. */
export function seeded(seed: number): Random {
  let state = seed;
  return (bound) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % bound;
  };
}

export function shuffled<Thing>(random: Random, things: Thing[]): Thing[] {
  return things
    .map((thing) => ({ thing, place: random(1_000_000) }))
    .sort((first, second) => first.place - second.place)
    .map(({ thing }) => thing);
}

const cents = (amount: number) => (amount / 100).toFixed(2);

/** Items at random prices and rates, under deals that all overlap: each slot takes seven items in ten. */
export class RandomBasket {
  readonly goods: Goods[];
  readonly offers: Offer[];

  constructor(
    private readonly random: Random,
    size: { items: number; units: number; deals: number },
  ) {
    const extras = Array.from({ length: size.units - size.items }, () => random(size.items));
    this.goods = Array.from({ length: size.items }, (_, item) => {
      const quantity = 1 + extras.filter((extra) => extra === item).length;
      const price = random(4) === 0 ? "3.00" : cents(50 + random(900));
      return goods(`item ${item}`, String(quantity), price, { taxRate: ["0", "5", "20"][random(3)] });
    });
    this.offers = Array.from({ length: size.deals }, () => this.deal());
  }

  private deal(): Offer {
    const { random } = this;
    const length = 1 + random(3);
    const slots = Array.from({ length }, (_, slot) => ({
      itemIds: this.goods.map(({ line }) => line.itemId).filter(() => random(10) < 7),
      count: 1 + random(length === 1 ? 4 : 4 - length),
      rewarded: slot > 0 && random(3) === 0,
    }));
    const size = slots.reduce((units, slot) => units + slot.count, 0);
    const rewards: Schemas["Reward"][] = [
      { price: cents(size * (200 + random(300))) },
      { amount: cents(size * (30 + random(150))) },
      { percent: String(10 + random(25)) },
      { percent: size === 1 ? "15" : "100", cheapest: 1 },
    ];
    return offer({
      slots,
      reward: rewards[random(rewards.length)],
      maxUses: random(4) === 0 ? 1 + random(3) : undefined,
    });
  }
}
