import { limits } from "../../api/limits";
import type { Formats } from "../../language/format";
import { language } from "../../language/language";
import { isSameWord } from "../../offers/conditions";
import type { Till } from "../context";
import { type CouponStanding, couponStanding } from "./couponStanding";
import { offerStrings } from "./strings";

type Taker = Pick<Till, "cart" | "money" | "formats">;

/** Puts it on the bill, or says why not. One that may yet give something waits there. */
export function takeCoupon({ cart, money, formats }: Taker, typed: string): string | undefined {
  const t = offerStrings.in(language.get());
  const offers = cart.pricer.get()?.offers;
  const { coupons = [] } = cart.get();
  const standing = offers && couponStanding(offers, cart.get(), typed);
  const code = offers?.unlockedBy(typed)[0]?.terms.coupon;
  if (!standing || !code) {
    return t("unknown", { code: typed.trim() });
  }
  if (coupons.some((each) => isSameWord(each, code))) {
    return t("twice", { code });
  }
  if (standing.kind === "used" || standing.kind === "ended") {
    return `${standing.name}: ${standingWords(standing, formats)}`;
  }
  if (coupons.length >= limits.couponsPerBill) {
    return t("tooMany", { most: limits.couponsPerBill });
  }
  cart.change(money, (before) => ({ ...before, coupons: [...(before.coupons ?? []), code] }));
  return undefined;
}

export function scanCoupon(till: Taker & Pick<Till, "notify">, code: string) {
  const refusal = takeCoupon(till, code);
  if (refusal) {
    till.notify(refusal, "problem");
  }
}

export function giveCouponBack({ cart, money }: Taker, code: string) {
  cart.change(money, (before) => ({ ...before, coupons: before.coupons?.filter((each) => each !== code) }));
}

export function standingWords(standing: CouponStanding, formats: Formats): string {
  const t = offerStrings.in(language.get());
  if ("amount" in standing) {
    return t(standing.kind, { amount: formats.money(standing.amount) });
  }
  return standing.kind === "forGroup" ? t("forGroup", standing) : t(standing.kind);
}
