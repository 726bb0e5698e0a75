import { expect, test } from "vitest";
import { formatsFor } from "../../../language/format";
import { changesIn, type Wording } from "./changes";

const wording: Wording = {
  language: "en",
  formats: formatsFor("en-US", { currency: "USD", currencyDigits: 2, timeZone: "UTC" }),
  timeZone: "UTC",
  nameOf: (id) => ({ dairy: "Dairy", tea: "Tea" })[id],
};

test("a change reads as before and after, with names for ids", () => {
  const details = { before: { price: "1.2", archived: false }, after: { categoryId: "dairy", archived: true } };
  expect(changesIn(details, wording)).toEqual([
    { label: "Archived", before: "No", after: "Yes" },
    { label: "Price", before: "$1.20", after: "" },
    { label: "Category", before: "", after: "Dairy" },
  ]);
});

test("a new record lists what was filled in, and never its id", () => {
  const after = { id: "0193", name: "Tea", phone: "", archived: false, packs: [{ name: "Box", size: "6" }] };
  expect(changesIn({ after }, wording)).toEqual([
    { label: "Name", after: "Tea" },
    { label: "Packs", after: "Box (6)" },
  ]);
});

test("a rejection gives its reason in the reader's language, and not the content that was sent", () => {
  const reasons = [{ code: "not_allowed", message: "", details: { name: "Auditor" } }];
  expect(changesIn({ reasons, content: "{}" }, { ...wording, language: "es" })).toEqual([
    { label: "Por qué", after: "Auditor no puede hacer esto." },
  ]);
});

test("a change to what the tills show is told in words, and never by a photo's or an item's id", () => {
  const before = { photoId: "0193", colour: "teal", waysToPay: ["Wallet"], quickKeys: [] };
  const after = { photoId: "0194", colour: "red", waysToPay: ["Wallet", "Voucher"], quickKeys: ["tea"] };
  expect(changesIn({ before, after }, wording)).toEqual([
    { label: "Photo", before: "the old one", after: "a new one" },
    { label: "Colour", before: "Teal", after: "Red" },
    { label: "Ways to pay", before: "Wallet", after: "Wallet, Voucher" },
    { label: "Quick keys", before: "", after: "Tea" },
  ]);
});

test("an offer and a tax group are told in words", () => {
  const slots = [{ itemIds: ["tea"], categoryIds: ["dairy"], count: 3 }];
  const offer = { kind: "buy_and_get", slots, reward: { percent: "100", cheapest: 1 }, weekdays: [1, 7] };
  const taxes = [
    { name: "Duty", perUnit: "0.15" },
    { name: "QST", percent: "9.975", compound: true },
  ];
  expect(changesIn({ after: { ...offer, taxes } }, wording)).toEqual([
    { label: "Taxes", after: "Duty $0.15, QST 9.975% (compound)" },
    { label: "Goods", after: "3 × Dairy or Tea" },
    { label: "Gives", after: "the cheapest free" },
    { label: "Days", after: "Monday, Sunday" },
  ]);
});
