import { expect, test } from "vitest";
import { barcodeKey } from "../../../catalogue/gtin";
import { barsOf } from "./bars";
import { intoPages, PAPERS } from "./papers";

test.each([
  "4006381333931",
  "036000291452",
  "01234565",
  "96385074",
  "000001234565",
  "10036000291459",
  "4006381333930",
  "007",
])("the bars printed for %s stand for the same product", (code) => {
  const bars = barsOf({ barcodes: [code], sku: "unused" });
  expect(barcodeKey(bars?.code ?? "")).toBe(barcodeKey(code));
  expect(bars?.modules).toMatch(/^0{11}1[01]+10{11}$/);
});

test("with no barcode the SKU is printed, unless bars cannot spell it", () => {
  expect(barsOf({ barcodes: [], sku: "TEA-1" })?.code).toBe("TEA-1");
  expect(barsOf({ barcodes: [], sku: "ชา" })).toBeUndefined();
});

test("a part-used sheet starts after its missing labels", () => {
  const pages = intoPages(["a", "b", "c"], PAPERS["a4-21"], 19);
  expect(pages.map((page) => page.slice(-2))).toEqual([["a", "b"], ["c"]]);
});

test.each(Object.entries(PAPERS))("the labels of %s fit its page", (_, { page, label, columns, rows, columnGap }) => {
  expect(columns * label[0] + (columns - 1) * columnGap).toBeLessThanOrEqual(page[0]);
  expect(rows * label[1]).toBeLessThanOrEqual(page[1]);
});
