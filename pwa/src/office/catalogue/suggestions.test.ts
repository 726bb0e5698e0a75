import { expect, test } from "vitest";
import { nextSku, usualTaxRate } from "./suggestions";

test("a new item's SKU follows the shop's short numbers, and not its barcodes", () => {
  expect(nextSku([])).toBe("10001");
  expect(nextSku([{ sku: "10007" }, { sku: "4006381333931" }, { sku: "TEA-99999" }])).toBe("10008");
});

test("a new item is taxed as most items are", () => {
  expect(usualTaxRate([])).toBe("0");
  expect(usualTaxRate([{ taxRate: "0" }, { taxRate: "21" }, { taxRate: "10" }, { taxRate: "21" }])).toBe("21");
});
