import type { OfferTerms, Schemas } from "../../../api/wire";
import type { Formats } from "../../../language/format";
import { type Language, localeFor } from "../../../language/language";
import { decimal } from "../../../money/money";
import { termStrings } from "./strings";
import { type Edge, onTheWall } from "./wallClock";

type Slot = Schemas["Slot"];
type Reward = Schemas["Reward"];

/** 1 January 2024 was a Monday. */
const dateOfWeekday = (weekday: number) => Date.UTC(2024, 0, weekday);

export interface Surroundings {
  language: Language;
  formats: Formats;
  timeZone: string;
  /** Of an item or a category. */
  nameOf(id: string): string | undefined;
}

/** Says what an offer does, in a shop's words. Of a long list, it names only the first `mostNames`. */
export class Wording {
  private readonly t;
  private readonly formats;

  constructor(
    private readonly around: Surroundings,
    private readonly mostNames = 3,
  ) {
    this.t = termStrings.in(around.language);
    this.formats = around.formats;
  }

  briefly(): Wording {
    return new Wording(this.around, 1);
  }

  /** One that has started by `now` does not say when. */
  sentence(terms: OfferTerms, now: number): string {
    const { t } = this;
    const { customerGroup: group, coupon, maxUses, startsAt, endsAt } = terms;
    const parts = [
      this.gist(terms),
      this.hours(terms),
      group && t("forGroup", { group }),
      coupon && t(terms.singleUse ? "withSingleCoupon" : "withCoupon", { coupon }),
      terms.slots && maxUses && t("mostUses", { count: maxUses }),
      startsAt && Date.parse(startsAt) > now && t("starting", { time: this.edge(startsAt, "start") }),
      endsAt && this.until(endsAt),
    ];
    return `${parts.filter(Boolean).join(", ").replace(/\.$/, "")}.`;
  }

  /** What it gives, without when or to whom. */
  gist({ prices, slots, minimumSpend = "0", reward = {} }: Omit<OfferTerms, "name">): string {
    if (prices) {
      return this.priceList(prices);
    }
    if (slots) {
      return this.deal(slots, reward);
    }
    const off = this.off(reward);
    return decimal(minimumSpend).eq(0)
      ? this.t("offBill", { off })
      : this.t("offSpend", { off, spend: this.formats.money(minimumSpend) });
  }

  /** Such as "3 for 2", if a deal can be said so without naming its goods. */
  slogan({ slots = [], reward = {} }: Pick<OfferTerms, "slots" | "reward">): string | undefined {
    const [slot, another] = slots;
    if (!slot || another) {
      return undefined;
    }
    const { count } = slot;
    const { cheapest = count, price } = reward;
    if (cheapest < count) {
      return isFree(reward) ? this.t("forFewer", { count, paid: count - cheapest }) : undefined;
    }
    if (price === undefined) {
      return count === 1 ? this.t("off", { off: this.off(reward) }) : undefined;
    }
    return count === 1 ? this.t("specialPrice") : this.t("forPrice", { count, price: this.formats.money(price) });
  }

  hours({ weekdays, dailyFrom, dailyUntil }: OfferTerms): string {
    const days = weekdays && weekdays.length < 7 && this.t("onDays", { days: this.weekdays(weekdays) });
    const times =
      dailyFrom &&
      dailyUntil &&
      this.t("between", { from: this.timeOfDay(dailyFrom), until: this.timeOfDay(dailyUntil) });
    return [days, times].filter(Boolean).join(" ");
  }

  until(endsAt: string): string {
    return this.t("until", { time: this.edge(endsAt, "end") });
  }

  weekday(weekday: number, length: "long" | "short" = "long"): string {
    return new Date(dateOfWeekday(weekday)).toLocaleDateString(this.around.language, {
      weekday: length,
      timeZone: "UTC",
    });
  }

  timeOfDay(time: string): string {
    const options = { timeStyle: "short", timeZone: "UTC" } as const;
    return new Date(`2024-01-01T${time}Z`).toLocaleTimeString(localeFor(this.around.language), options);
  }

  slot(slot: Slot): string {
    return this.t("counted", { count: slot.count, goods: this.goodsIn(slot) });
  }

  listedPrice({ itemId, price, fromQuantity }: Schemas["OfferPrice"]): string {
    const said = { goods: this.names([itemId], "both"), price: this.formats.price(price) };
    return fromQuantity
      ? this.t("listedFrom", { ...said, quantity: this.formats.quantity(fromQuantity) })
      : this.t("listed", said);
  }

  /** `rewarded` names the units that it is on, if that is neither all nor the cheapest. */
  reward(reward: Reward, rewarded?: string): string {
    const { t } = this;
    const these = reward.cheapest ? t("cheapest", { count: reward.cheapest }) : rewarded;
    if (isFree(reward)) {
      return these ? t("theseFree", { these }) : t("free");
    }
    if (reward.price !== undefined) {
      const price = this.formats.money(reward.price);
      return these ? t("theseFor", { these, price }) : t("atPrice", { price });
    }
    const off = this.off(reward);
    return these ? t("offThese", { off, these }) : t("off", { off });
  }

  private priceList(prices: Schemas["OfferPrice"][]): string {
    const [first, second] = prices;
    if (first && !second) {
      return this.listedPrice(first);
    }
    const goods = this.names([...new Set(prices.map(({ itemId }) => itemId))], "both");
    return this.t(prices.some(({ fromQuantity }) => fromQuantity) ? "quantityPrices" : "specialPrices", { goods });
  }

  private deal(slots: Slot[], reward: Reward): string {
    const { t } = this;
    const [first] = slots;
    const slogan = this.slogan({ slots, reward });
    if (first && slogan) {
      const goods = this.goodsIn(first);
      if (first.count > 1) {
        return t("onGoods", { deal: slogan, goods });
      }
      return reward.price === undefined
        ? t("offGoods", { off: this.off(reward), goods })
        : t("listed", { goods, price: this.formats.money(reward.price) });
    }
    const each = slots.length > 1 ? this.briefly() : this;
    const said = (some: Slot[]) => some.map((slot) => each.slot(slot)).join(" + ");
    const bought = slots.filter((slot) => !slot.rewarded);
    if (!reward.cheapest && bought.length > 0 && bought.length < slots.length) {
      const rewarded = said(slots.filter((slot) => slot.rewarded));
      return t("buyAndGet", { slots: said(bought), reward: this.reward(reward, rewarded) });
    }
    return !reward.cheapest && reward.price !== undefined
      ? t("together", { slots: said(slots), price: this.formats.money(reward.price) })
      : t("buyAndGet", { slots: said(slots), reward: this.reward(reward) });
  }

  private off({ percent, amount = "0" }: Reward): string {
    return percent === undefined ? this.formats.money(amount) : this.formats.percent(percent);
  }

  private goodsIn({ categoryIds = [], itemIds = [] }: Slot): string {
    return this.names([...categoryIds, ...itemIds], "either");
  }

  private names(ids: string[], joint: "either" | "both"): string {
    const named = ids.slice(0, this.mostNames).map((id) => this.around.nameOf(id) ?? this.t("gone"));
    const count = ids.length - named.length;
    return this.joined(count > 0 ? [...named, this.t("others", { count })] : named, joint);
  }

  private weekdays(weekdays: number[]): string {
    const names = weekdays.toSorted().map((weekday) => this.weekday(weekday, weekdays.length > 2 ? "short" : "long"));
    return this.joined(names, "both");
  }

  private joined(parts: string[], joint: "either" | "both"): string {
    const last = parts.at(-1) ?? "";
    return parts.length > 1 ? this.t(joint, { some: parts.slice(0, -1).join(", "), last }) : last;
  }

  private edge(instant: string, edge: Edge): string {
    const { day, time } = onTheWall(instant, edge, this.around.timeZone);
    return time ? this.formats.dateTime(instant) : this.formats.day(day);
  }
}

function isFree({ percent, price }: Reward): boolean {
  return Number(percent) === 100 || Number(price) === 0;
}
