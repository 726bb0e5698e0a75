import type { Offer, OfferTerms, Schemas } from "../../../api/wire";
import { KIND_NAMES, type Kind, LAYOUTS, type LayoutName, type RewardType, type Shape } from "./kinds";

export const WEEK = [1, 2, 3, 4, 5, 6, 7];

export interface DraftSlot {
  itemIds: string[];
  categoryIds: string[];
  count: string | undefined;
  rewarded: boolean;
}

export interface DraftPrice {
  itemId: string;
  price?: string;
  fromQuantity?: string;
}

/** An offer as its form holds it. Under `buy_and_get`, a lone slot counts only what is bought, and `cheapest` the rest. */
export interface Draft {
  layout: LayoutName;
  shape: Shape;
  kind: string | undefined;
  /** Empty for as long as the suggested one will do. */
  name: string;
  prices: DraftPrice[];
  slots: DraftSlot[];
  minimumSpend: string | undefined;
  rewardType: RewardType;
  reward: string | undefined;
  cheapest: string | undefined;
  maxUses: string | undefined;
  startsAt: string | undefined;
  endsAt: string | undefined;
  weekdays: number[];
  dailyFrom: string;
  dailyUntil: string;
  customerGroup: string;
  coupon: string;
  singleUse: boolean;
  archived: boolean;
}

export function emptySlot(count: number, rewarded = false): DraftSlot {
  return { itemIds: [], categoryIds: [], count: String(count), rewarded };
}

export function isEmpty({ itemIds, categoryIds }: DraftSlot): boolean {
  return itemIds.length + categoryIds.length === 0;
}

export function newDraft(kind: Kind): Draft {
  const { shape, rewards, slots = [] } = LAYOUTS[kind];
  const usual: Partial<Record<Kind, Partial<Draft>>> = {
    buy_and_get: { reward: "100", cheapest: "1" },
    happy_hour: { dailyFrom: "17:00", dailyUntil: "19:00" },
    coupon: { minimumSpend: "0" },
  };
  return {
    ...draftOf({ name: "" }),
    layout: kind,
    kind,
    shape,
    rewardType: rewards[0] ?? "price",
    slots: slots.map((count) => emptySlot(count)),
    ...usual[kind],
  };
}

export function draftOf(terms: OfferTerms): Draft {
  const { reward = {} } = terms;
  const layout = layoutOf(terms);
  const rewardType = rewardTypeOf(reward);
  const given = layout === "buy_and_get" ? (reward.cheapest ?? 0) : 0;
  return {
    layout,
    shape: shapeOf(terms),
    kind: terms.kind,
    name: terms.name,
    prices: terms.prices ?? [],
    slots: terms.slots?.map(({ itemIds = [], categoryIds = [], count, rewarded = false }) => ({
      itemIds,
      categoryIds,
      count: String(count - given),
      rewarded,
    })) ?? [emptySlot(1)],
    minimumSpend: terms.minimumSpend,
    rewardType,
    reward: reward[rewardType],
    cheapest: reward.cheapest?.toString(),
    maxUses: terms.maxUses?.toString(),
    startsAt: terms.startsAt,
    endsAt: terms.endsAt,
    weekdays: terms.weekdays ?? WEEK,
    dailyFrom: terms.dailyFrom ?? "",
    dailyUntil: terms.dailyUntil ?? "",
    customerGroup: terms.customerGroup ?? "",
    coupon: terms.coupon ?? "",
    singleUse: !!terms.singleUse,
    archived: !!terms.archived,
  };
}

/** To run from now on: without the dates that have passed, or a code that has been used. */
export function afresh({ terms, spent }: Offer, now: number): Draft {
  const ifAhead = (time: string | undefined) => (time && Date.parse(time) > now ? time : undefined);
  const draft = draftOf(terms);
  const coupon = spent ? "" : draft.coupon;
  return { ...draft, startsAt: ifAhead(terms.startsAt), endsAt: ifAhead(terms.endsAt), coupon, archived: false };
}

/** Nothing, until it says enough to be priced. */
export function termsOf(draft: Draft): OfferTerms | undefined {
  const gist = gistOf(draft);
  const coupon = draft.coupon.trim() || undefined;
  return (
    gist && {
      name: draft.name.trim(),
      kind: draft.kind,
      ...gist,
      maxUses: draft.maxUses === undefined ? undefined : Number(draft.maxUses),
      startsAt: draft.startsAt,
      endsAt: draft.endsAt,
      weekdays: WEEK.every((day) => draft.weekdays.includes(day)) ? undefined : draft.weekdays,
      dailyFrom: draft.dailyFrom || undefined,
      dailyUntil: draft.dailyUntil || undefined,
      customerGroup: draft.customerGroup.trim() || undefined,
      coupon,
      singleUse: (!!coupon && draft.singleUse) || undefined,
      archived: draft.archived || undefined,
    }
  );
}

/** A patch keeps whatever it leaves out. */
export function asPatch(terms: OfferTerms): Schemas["OfferTermsPatch"] {
  const cleared = Object.entries({ prices: null, slots: null, minimumSpend: null, reward: null, ...terms });
  return Object.fromEntries(cleared.map(([field, value]) => [field, value ?? null]));
}

function gistOf(draft: Draft): Pick<OfferTerms, "prices" | "slots" | "minimumSpend" | "reward"> | undefined {
  if (draft.shape === "priceList") {
    const prices = draft.prices.flatMap(({ price, ...rest }) => (price === undefined ? [] : { ...rest, price }));
    return prices.length > 0 ? { prices } : undefined;
  }
  if (draft.reward === undefined) {
    return undefined;
  }
  const reward = { [draft.rewardType]: draft.reward };
  if (draft.shape === "spendOffer") {
    return draft.minimumSpend === undefined ? undefined : { minimumSpend: draft.minimumSpend, reward };
  }
  const cheapest = Number(draft.cheapest ?? 0) || undefined;
  const givesOwnGoods = draft.layout === "buy_and_get" && draft.slots.length === 1;
  if (draft.slots.some((slot) => isEmpty(slot) || !Number(slot.count)) || (givesOwnGoods && !cheapest)) {
    return undefined;
  }
  const slots = draft.slots.map(({ itemIds, categoryIds, count, rewarded }) => ({
    itemIds: itemIds.length > 0 ? itemIds : undefined,
    categoryIds: categoryIds.length > 0 ? categoryIds : undefined,
    count: Number(count) + (givesOwnGoods ? (cheapest ?? 0) : 0),
    rewarded: rewarded || undefined,
  }));
  return { slots, reward: { ...reward, cheapest } };
}

function shapeOf({ prices, slots }: OfferTerms): Shape {
  return prices ? "priceList" : slots ? "deal" : "spendOffer";
}

function rewardTypeOf({ price, amount }: Schemas["Reward"]): RewardType {
  return price !== undefined ? "price" : amount !== undefined ? "amount" : "percent";
}

/** Its own kind's, or else the first that has a field for all that it says. */
function layoutOf(terms: OfferTerms): LayoutName {
  const own = KIND_NAMES.filter((kind) => kind === terms.kind);
  return [...own, ...KIND_NAMES].find((kind) => fits(kind, terms)) ?? "any_deal";
}

function fits(kind: Kind, terms: OfferTerms): boolean {
  const { shape, rewards, counts, grows, asks } = LAYOUTS[kind];
  const { prices, slots, reward = {} } = terms;
  if (asks && !{ coupon: terms.coupon, hours: terms.dailyFrom, group: terms.customerGroup }[asks]) {
    return false;
  }
  if (prices) {
    return shape === "priceList" && (kind === "quantity_price" || prices.every((each) => !each.fromQuantity));
  }
  if (!rewards.includes(rewardTypeOf(reward))) {
    return false;
  }
  if (!slots) {
    return shape === "spendOffer";
  }
  const marks = slots.map((slot) => !!slot.rewarded).join();
  const count = slots[0]?.count ?? 0;
  if (kind === "buy_and_get") {
    return reward.cheapest ? marks === "false" && reward.cheapest < count : marks === "false,true";
  }
  const isPlain = !reward.cheapest && !slots.some((slot) => slot.rewarded);
  const hasSlots = shape === "deal" || kind === "coupon";
  return hasSlots && isPlain && (!!grows || slots.length === 1) && (!!counts || count === 1);
}
