import { expect, test } from "vitest";
import type { Item } from "../../../api/wire";
import { Catalogue } from "../../../catalogue/Catalogue";
import { lookalikesOf } from "./matching";

const item = (sku: string, name: string, ...barcodes: string[]): Item => ({
  id: `${sku} ${name}`,
  sku,
  name,
  barcodes,
  taxRate: "0",
  packs: [],
  tracksLots: false,
  archived: false,
});
const [bread, cola, ham] = [item("1", "Bread"), item("2", "Cola", "5449000000996"), item("3", "Ham", "2000000000015")];
const ours = new Catalogue();
for (const each of [bread, cola, ham]) {
  ours.put(each);
}

test("an item is surely ours by its SKU and name together, or by a maker's barcode", () => {
  expect(lookalikesOf(item("1", "BREAD"), ours)).toEqual({ same: bread });
  expect(lookalikesOf(item("9", "Cola can", "05449000000996"), ours)).toEqual({ same: cola });
});

test("a SKU, a shop's own barcode or a name alone is only a hint", () => {
  expect(lookalikesOf(item("1", "Insulin"), ours)).toEqual({ clash: bread });
  expect(lookalikesOf(item("9", "Cheese", "2000000000015"), ours)).toEqual({});
  expect(lookalikesOf(item("9", "Ham"), ours)).toEqual({ namesake: ham });
});

test("names that a search takes for one are still two items", () => {
  const juice = item("7", "Juice 1-5");
  const catalogue = new Catalogue();
  catalogue.put(juice);
  expect(lookalikesOf(item("7", "Juice 15"), catalogue)).toEqual({ clash: juice });
});
