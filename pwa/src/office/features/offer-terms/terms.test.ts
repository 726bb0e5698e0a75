import { expect, test } from "vitest";
import type { Item, OfferTerms } from "../../../api/wire";
import { formatsFor } from "../../../language/format";
import type { Language } from "../../../language/language";
import { CENTS, offer, slot } from "../../../offers/testing/baskets";
import { offersOnShelves, onShelf } from "./onShelf";
import { Wording } from "./Wording";
import { instantOf, onTheWall } from "./wallClock";

const timeZone = "Europe/London";
const NOW = Date.parse("2026-06-01T12:00Z");
const NAMES: Record<string, string> = { T: "Tea", J: "Jam", B: "Bun", C: "Cola", M: "Milk" };
const formats = formatsFor("en-GB", { currency: "GBP", currencyDigits: 2, timeZone });
const wordingIn = (language: Language) => new Wording({ language, formats, timeZone, nameOf: (id) => NAMES[id] });
const said = (terms: Partial<OfferTerms>, language: Language = "en") =>
  wordingIn(language).sentence({ name: "Offer", ...terms }, NOW);

const threeForTwo = { slots: [slot("T", 3)], reward: { percent: "100", cheapest: 1 } };

test.each<[string, Partial<OfferTerms>]>([
  ["3 for 2 on Tea.", threeForTwo],
  ["10% off Tea, Jam, Bun or 2 others.", { slots: [slot("TJBCM", 1)], reward: { percent: "10" } }],
  ["2 for £3.00 on Tea or Jam, once on a bill.", { slots: [slot("TJ", 2)], reward: { price: "3" }, maxUses: 1 }],
  ["1 × Bun + 1 × Cola for £2.50.", { slots: [slot("B", 1), slot("C", 1)], reward: { price: "2.5" } }],
  [
    "Buy 2 × Tea, and get 1 × Bun free.",
    { slots: [slot("T", 2), { ...slot("B", 1), rewarded: true }], reward: { percent: "100" } },
  ],
  ["Buy 2 × Tea, and get 50% off the cheapest.", { slots: [slot("T", 2)], reward: { percent: "50", cheapest: 1 } }],
  ["Tea at £0.80 from 6 up.", { prices: [{ itemId: "T", price: "0.8", fromQuantity: "6" }] }],
  [
    "£5.00 off a bill of £30.00 or more, on Saturday and Sunday, with the coupon HI, until 30 Jun 2026.",
    { minimumSpend: "30", reward: { amount: "5" }, weekdays: [7, 6], coupon: "HI", endsAt: "2026-06-30T23:00:00Z" },
  ],
])("an offer is said in one sentence: %s", (sentence, terms) => {
  expect(said(terms)).toBe(sentence);
});

test("the sentence is in the reader's language", () => {
  expect(said({ ...threeForTwo, weekdays: [1] }, "es")).toBe("3×2 en Tea, cada lunes.");
});

test("a last day ends at the branch's next midnight, and is shown as that day again", () => {
  expect(instantOf({ day: "2026-06-30" }, "end", timeZone)).toBe("2026-06-30T23:00:00.000Z");
  expect(onTheWall("2026-06-30T23:00:00Z", "end", timeZone)).toEqual({ day: "2026-06-30" });
  expect(instantOf({ day: "2026-01-05", time: "18:00" }, "end", "Asia/Kolkata")).toBe("2026-01-05T12:30:00.000Z");
});

test("a time that the clocks skip is an hour later, and one that they repeat is the first", () => {
  expect(instantOf({ day: "2026-03-29", time: "01:30" }, "start", timeZone)).toBe("2026-03-29T01:30:00.000Z");
  expect(instantOf({ day: "2026-10-25", time: "01:30" }, "start", timeZone)).toBe("2026-10-25T00:30:00.000Z");
});

function label(isWeighed: boolean, ...terms: Partial<OfferTerms>[]) {
  const tea = { id: "T", price: "2.00" } as Item;
  const shop = { money: CENTS, wording: wordingIn("en"), formats, language: "en" } as const;
  const { price, lines } = onShelf(tea, isWeighed, offersOnShelves(terms.map(offer), NOW), shop);
  return [price, ...lines.map(({ words, when }) => `${words} ${when}`.trim())];
}

test("a label shows what one costs after a price list and a deal, and when they end", () => {
  const special = { prices: [{ itemId: "T", price: "1.50" }], endsAt: "2026-06-07T23:00:00Z" };
  const tenth = { slots: [slot("T", 1)], reward: { percent: "10" } };

  expect(label(false, special, tenth)).toEqual(["1.35", "Special price until 7 Jun 2026", "10% off"]);
});

test("a label promises nothing that its reader may not get", () => {
  const half = { slots: [slot("T", 1)], reward: { percent: "50" } };

  expect(label(false, { ...half, weekdays: [1] })).toEqual([undefined, "50% off on Monday"]);
  expect(label(false, { ...half, coupon: "HI" }, { ...half, startsAt: "2026-07-01T00:00:00Z" })).toEqual([undefined]);
  expect(label(true, threeForTwo)).toEqual([undefined]);
});
