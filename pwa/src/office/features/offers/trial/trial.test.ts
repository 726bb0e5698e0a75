import { expect, test } from "vitest";
import type { Item, OfferTerms } from "../../../../api/wire";
import { momentAt } from "../../../../offers/conditions";
import { CENTS, offer, slot } from "../../../../offers/testing/baskets";
import { exampleFor } from "./example";
import { Shelves } from "./Shelves";
import { tryOffer } from "./trial";
import { belowCost, deepestPercent, lowestPrices } from "./worstCases";

const time = new Date("2026-06-01T12:00Z");
const item = (id: string, price: string, rest: Partial<Item> = {}) =>
  ({ id, name: id, price, taxRate: "0", ...rest }) as Item;

/** Wine has 20% tax in its price, kale is weighed, and nobody knows what jam costs. */
const shelves = new Shelves({
  money: CENTS,
  pricesIncludeTax: true,
  items: [
    item("T", "2.00"),
    item("J", "4.00"),
    item("W", "12.00", { taxRate: "20" }),
    item("K", "3.00", { unitId: "kg" }),
  ],
  weighedUnitIds: new Set(["kg"]),
  costs: new Map(Object.entries({ T: "1.20", W: "8.00", K: "2.90" })),
  taxes: { rates: [], groups: [] },
  time,
});

const termsOf = (terms: Partial<OfferTerms>) => offer(terms).terms;
const losses = (terms: Partial<OfferTerms>) =>
  belowCost(lowestPrices(termsOf(terms), shelves), shelves).map(
    (loss) => `${loss.item.id} ${loss.beforeTax.toFixed(2)}`,
  );

function totals(terms: Partial<OfferTerms>, ...others: Partial<OfferTerms>[]) {
  const tried = offer(terms);
  const basket = exampleFor(tried.terms, shelves);
  const { plain, alone, together } = tryOffer(tried, others.map(offer), momentAt(time, "UTC"), basket, shelves);
  return [plain, alone, together].map(({ total }) => total.toFixed(2));
}

test("the example earns the offer, whatever its shape", () => {
  expect(totals({ slots: [slot("TJK", 3)], reward: { price: "7" } })).toEqual(["10.00", "7.00", "7.00"]);
  expect(totals({ prices: [{ itemId: "K", price: "2", fromQuantity: "1.5" }] })).toEqual(["4.50", "3.00", "3.00"]);
  expect(totals({ minimumSpend: "30", reward: { amount: "5" } })).toEqual(["36.00", "31.00", "31.00"]);
});

test("the other offers count only if the same customer could have them", () => {
  const half = { slots: [slot("T", 1)], reward: { percent: "50" } };
  const special = { prices: [{ itemId: "T", price: "1.60" }] };

  expect(totals(half, special)).toEqual(["2.00", "1.00", "0.80"]);
  expect(totals(half, { ...special, customerGroup: "Trade" })).toEqual(["2.00", "1.00", "1.00"]);
});

test("a price is set against cost before tax, and an unknown cost is not zero", () => {
  const prices = Object.entries({ W: "9.00", T: "1.20", J: "0" }).map(([itemId, price]) => ({ itemId, price }));

  expect(losses({ prices })).toEqual(["W 7.50"]);
});

test("an item is below cost if any company in its slot can make it so", () => {
  // Two teas fetch 1.75 each, but with a jam, a tea gets a third of 3.50.
  expect(losses({ slots: [slot("TK", 2)], reward: { price: "3.50" } })).toEqual([]);
  expect(losses({ slots: [slot("TJ", 2)], reward: { price: "3.50" } })).toEqual(["T 1.17"]);
});

test("the most that an offer can take off is measured on the whole of a use", () => {
  const deepest = (terms: Partial<OfferTerms>) => deepestPercent(termsOf(terms), shelves).toFixed(1);
  const free = { percent: "100" };

  expect(deepest({ slots: [slot("TW", 3)], reward: { ...free, cheapest: 1 } })).toBe("33.3");
  expect(deepest({ slots: [slot("TJ", 1), { ...slot("JW", 1), rewarded: true }], reward: free })).toBe("85.7");
  expect(deepest({ minimumSpend: "0", reward: { amount: "1" } })).toBe("100.0");
});
