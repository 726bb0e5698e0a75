import { expect, test } from "vitest";
import type { OfferTerms } from "../../../api/wire";
import { offer, slot } from "../../../offers/testing/baskets";
import { afresh, asPatch, draftOf, newDraft, termsOf } from "./draft";

const given = { ...slot("B", 1), rewarded: true };
const CONDITIONS = {
  maxUses: 2,
  startsAt: "2026-01-01T09:30:15.123Z",
  endsAt: "2026-02-01T00:00:00Z",
  weekdays: [6, 7],
  dailyFrom: "22:00",
  dailyUntil: "02:00",
  customerGroup: "Trade",
  coupon: "HI",
  singleUse: true,
  archived: true,
};

test.each<[string, Partial<OfferTerms>]>([
  ["money_off", { slots: [slot("A", 1)], reward: { amount: "0.50" } }],
  ["several_for_a_price", { slots: [{ categoryIds: ["C"], count: 4 }], reward: { price: "5" } }],
  ["buy_and_get", { slots: [slot("A", 3)], reward: { percent: "100", cheapest: 1 } }],
  ["buy_and_get", { slots: [slot("A", 2), given], reward: { percent: "50" } }],
  ["meal_deal", { slots: [slot("A", 1), slot("B", 2)], reward: { price: "5" } }],
  ["quantity_price", { kind: "special_price", prices: [{ itemId: "A", price: "1.2345", fromQuantity: "0.5" }] }],
  ["spend_and_save", { kind: "from another program", minimumSpend: "0", reward: { percent: "5" } }],
  ["any_deal", { kind: "meal_deal", slots: [given, slot("A", 2), given], reward: { amount: "1", cheapest: 2 } }],
  ["any_deal", { slots: [slot("A", 2)], reward: { percent: "10", cheapest: 2 } }],
])("an offer of any shape opens as %s, and is saved as it was", (layout, gist) => {
  for (const terms of [gist, { ...gist, ...CONDITIONS }].map((each) => offer(each).terms)) {
    expect(termsOf(draftOf(terms))).toEqual(terms);
  }
  expect(draftOf(offer(gist).terms).layout).toBe(layout);
});

test("buy 2 and get 1 is three units, of which the cheapest is free", () => {
  const draft = newDraft("buy_and_get");
  const slots = draft.slots.map((empty) => ({ ...empty, itemIds: ["A"] }));

  expect(termsOf(draft)).toBeUndefined();
  expect(termsOf({ ...draft, slots })).toMatchObject({
    slots: [{ count: 3 }],
    reward: { percent: "100", cheapest: 1 },
  });
});

test("running again clears the end that has passed, and the code that was used", () => {
  const ended = { ...offer({ minimumSpend: "5", reward: { amount: "1" }, ...CONDITIONS }), spent: true };
  const terms = termsOf(afresh(ended, Date.parse("2026-03-01")));

  expect(terms && asPatch(terms)).toMatchObject({ endsAt: null, archived: null, coupon: null, customerGroup: "Trade" });
});
