export type Shape = "priceList" | "deal" | "spendOffer";
export type RewardType = "percent" | "amount" | "price";

/** What a form asks for. */
export interface Layout {
  shape: Shape;
  /** The first is the usual one. */
  rewards: RewardType[];
  /** How many units each of a new deal's slots has. Only one that `counts` can have another number. */
  slots?: number[];
  counts?: boolean;
  /** Whether slots can be added and removed. */
  grows?: boolean;
  /** A condition that this kind is about, and so is not folded away. */
  asks?: "coupon" | "hours" | "group";
}

const OFF: RewardType[] = ["percent", "amount"];
const ANY: RewardType[] = ["price", "percent", "amount"];

/** By the word that is kept as an offer's `kind`. */
export const KINDS = {
  money_off: { shape: "deal", rewards: OFF, slots: [1] },
  special_price: { shape: "priceList", rewards: [] },
  several_for_a_price: { shape: "deal", rewards: ["price"], slots: [2], counts: true },
  buy_and_get: { shape: "deal", rewards: ["percent"], slots: [2], counts: true },
  mix_and_match: { shape: "deal", rewards: ANY, slots: [3], counts: true },
  meal_deal: { shape: "deal", rewards: ["price"], slots: [1, 1, 1], counts: true, grows: true },
  quantity_price: { shape: "priceList", rewards: [] },
  spend_and_save: { shape: "spendOffer", rewards: ["amount", "percent"] },
  coupon: { shape: "spendOffer", rewards: OFF, slots: [1], asks: "coupon" },
  happy_hour: { shape: "deal", rewards: [...OFF, "price"], slots: [1], asks: "hours" },
  group_prices: { shape: "priceList", rewards: [], asks: "group" },
} satisfies Record<string, Layout>;

export type Kind = keyof typeof KINDS;
export const KIND_NAMES = Object.keys(KINDS) as Kind[];

/** `any_deal` is for what was made through the API, and fits no kind. */
export type LayoutName = Kind | "any_deal";

export const LAYOUTS: Record<LayoutName, Layout> = {
  ...KINDS,
  any_deal: { shape: "deal", rewards: ANY, counts: true, grows: true },
};
