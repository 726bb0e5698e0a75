import { expect, test } from "vitest";
import type { OfferTerms } from "../../api/wire";
import { offer } from "../../offers/testing/baskets";
import { billOf } from "../bill/cart";
import { offered, tillWith } from "../testing/tillWith";
import { couponStanding } from "./couponStanding";
import { giveCouponBack, standingWords, takeCoupon } from "./coupons";

const coupon = (code: string, terms: Partial<OfferTerms> = {}) =>
  offer({ name: "Welcome", minimumSpend: "5", reward: { amount: "1.00" }, coupon: code, ...terms });

test("a coupon counts however it is typed, only once, and can be taken off", async () => {
  const till = await tillWith(offered(coupon("HELLO"), coupon("LATER", { minimumSpend: "50" })));
  expect([takeCoupon(till, " hello "), takeCoupon(till, "later")]).toEqual([undefined, undefined]);
  till.scan("tea");

  expect(billOf(till, till.cart.get())).toMatchObject({ total: "9.00", offers: { coupons: ["HELLO"] } });
  expect(takeCoupon(till, "Hello")).toBe("The coupon “HELLO” is on the bill already.");
  giveCouponBack(till, "HELLO");
  expect(till.total()).toBe("10.00");
});

test("a coupon that is unknown, ended or used is refused", async () => {
  const till = await tillWith(
    offered(coupon("OLD", { endsAt: "2026-03-01T00:00:00Z" }), { ...coupon("ONCE", { singleUse: true }), spent: true }),
  );

  expect(["NONE", "OLD", "ONCE"].map((code) => takeCoupon(till, code))).toEqual([
    "This till knows no coupon “NONE”.",
    "Welcome: This coupon has ended.",
    "Welcome: This coupon has been used already.",
  ]);
  expect(till.cart.get().coupons).toBeUndefined();
});

test("a coupon on the bill says why it gives nothing", async () => {
  const coupons = [
    coupon("BEST", { reward: { amount: "2.00" } }),
    coupon("LESS"),
    coupon("BIG", { minimumSpend: "12.50" }),
    coupon("BUNS", { minimumSpend: undefined, slots: [{ itemIds: ["bun"], count: 2 }] }),
    coupon("TRADE", { customerGroup: "Trade" }),
    coupon("EVENING", { dailyFrom: "17:00", dailyUntil: "19:00" }),
  ];
  const till = await tillWith(offered(...coupons));
  till.scan("tea");
  for (const { terms } of coupons) {
    takeCoupon(till, terms.coupon ?? "");
  }

  const offers = till.cart.pricer.get()?.offers;
  const standings = till.cart.get().coupons?.map((code) => offers && couponStanding(offers, till.cart.get(), code));
  expect(standings?.map((standing) => standing && standingWords(standing, till.formats))).toEqual([
    "Saves $2.00.",
    "Another offer saves as much or more.",
    "Needs $2.50 more on the bill.",
    "Needs more of the goods that it is for.",
    "Only for customers in the group “Trade”.",
    "Not valid on this day or at this hour.",
  ]);
});

test("a single-use coupon is spent here before its sale is sent, through a reload, until that sale is voided", async () => {
  const once = coupon("ONCE", { singleUse: true });
  const first = await tillWith(offered(once));
  first.scan("tea");
  takeCoupon(first, "once");
  const sale = await first.pay({ method: "cash", amount: "9.00" });
  await expect.poll(() => first.cart.pricer.get()?.offers?.isSpent(once)).toBe(true);

  first.server.decide = () => ({ outcome: "held" });
  const till = await tillWith([], first.device);
  expect(takeCoupon(till, "ONCE")).toBe("Welcome: This coupon has been used already.");

  await till.engine.enqueue({ type: "sale.void", actor: till.cashier, body: { saleId: sale.id, reason: "A slip" } });
  await expect.poll(() => till.cart.pricer.get()?.offers?.isSpent(once)).toBe(false);
});
