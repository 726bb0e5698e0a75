import { expect, test } from "vitest";
import { nextSku, usualTaxRate } from "./suggestions";

test("a new item's SKU follows the branch's own numbers, and is never another branch's", () => {
  expect([nextSku("HS", []), nextSku("RV", [])]).toEqual(["HS-1001", "RV-1001"]);
  const skus = ["hs-1007", "RV-2000", "4006381333931", "HS-4006381333931", "HS-TEA"];
  expect(
    nextSku(
      "HS",
      skus.map((sku) => ({ sku })),
    ),
  ).toBe("HS-1008");
});

test("a new item is taxed as most items are", () => {
  expect(usualTaxRate([{ taxRate: "0" }, { taxRate: "21" }, { taxRate: "10" }, { taxRate: "21" }], [])).toBe("21");
});

test("the first item is taxed at the shop's standard rate, which is unknown until it is entered", () => {
  expect(usualTaxRate([], [{ percent: "4" }, { percent: "21" }])).toBe("21");
  expect(usualTaxRate([], [])).toBeUndefined();
});
