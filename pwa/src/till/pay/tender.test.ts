import { expect, test } from "vitest";
import { decimal, Money } from "../../money/money";
import { aBranch } from "../../sync/testing/samples";
import { billOf } from "../bill/cart";
import { openTill } from "../testing/openTill";
import { quickTenders, tender } from "./tender";

const purse = { money: new Money(2), branch: aBranch({ cashStep: "0.05" }) };

test("cash is rounded to the smallest coin, and a card is not", async () => {
  const till = await openTill({ cashStep: "0.05" });
  till.ringUp({ price: "209.90", taxRate: "10" });
  const { total } = billOf(till, till.cart.get());
  expect(tender(till, total, [], { method: "card" })).toEqual({
    payment: { method: "card", amount: "230.89" },
    settles: true,
  });
  expect(tender(till, total, [], { method: "cash" })).toEqual({
    payment: { method: "cash", amount: "230.90" },
    settles: true,
  });
  expect(await till.pay({ method: "cash", amount: "230.90" })).toMatchObject({ cashRounding: "0.01", tax: "20.99" });
});

test.each([
  ["9.28", "9.28", { amount: "9.28" }],
  ["9.27", "9.27", { amount: "9.27" }],
  ["9.28", "9.29", { amount: "9.28", tendered: "9.29" }],
  ["9.28", "10", { amount: "9.30", tendered: "10.00" }],
  ["9.27", "9.25", { amount: "9.25" }],
])("a bill of %s paid with %s in cash is rounded only if the coins call for it", (total, offer, paid) => {
  expect(tender(purse, total, [], { method: "cash" }, offer)).toEqual({
    payment: { method: "cash", ...paid },
    settles: true,
  });
});

test("a payment in one of the shop's own ways carries its name, in whole or in part", () => {
  const voucher = { method: "other", way: "Meal voucher" } as const;
  expect(tender(purse, "9.28", [], voucher)).toEqual({ payment: { ...voucher, amount: "9.28" }, settles: true });
  expect(tender(purse, "9.28", [], voucher, "6")).toEqual({ payment: { ...voucher, amount: "6.00" }, settles: false });
});

test("in a split payment only the cash part is rounded", () => {
  const card = { method: "card" as const, amount: "4.01" };
  expect(tender(purse, "10.00", [], { method: "card" }, "4.01")).toEqual({ payment: card, settles: false });
  expect(tender(purse, "10.00", [card], { method: "cash" }, "10")).toMatchObject({
    payment: { amount: "6.00", tendered: "10.00" },
  });
});

test.each([
  ["card", "10.01", "tooMuch"],
  ["cash", "0", "zero"],
  ["cash", "1.02", "notInCoins"],
] as const)("%s of %s towards 10.00 is refused", (method, offer, refused) => {
  expect(tender(purse, "10.00", [], { method }, offer)).toEqual({ refused });
});

test.each([
  ["3.40", 2, ["4", "5", "10"]],
  ["17.25", 2, ["18", "20", "50"]],
  ["10.00", 2, ["15", "20", "50"]],
  ["230.90", 2, ["240", "250", "300"]],
  ["1249", 0, ["1300", "1500", "2000"]],
])("the quick tenders for %s are round sums above it", (due, digits, expected) => {
  expect(quickTenders(decimal(due), digits).map(String)).toEqual(expected);
});
