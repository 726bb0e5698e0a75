import { describe, expect, test } from "vitest";
import { vectors } from "../api/vectors";
import type { Item } from "../api/wire";
import { anItem } from "../sync/testing/samples";
import { Catalogue } from "./Catalogue";
import { barcodeKey } from "./gtin";

function catalogueOf(...items: Partial<Item>[]) {
  const catalogue = new Catalogue();
  for (const item of items) {
    catalogue.put(anItem(item));
  }
  return catalogue;
}

describe("barcode keys", () => {
  test.each(vectors<{ barcode: string; key: string }>("barcode"))("$name", ({ barcode, key }) => {
    expect(barcodeKey(barcode)).toBe(key);
  });
});

test("every spelling of a GTIN finds its item, and shop codes 007 and 7 stay different", () => {
  const catalogue = catalogueOf(
    { id: "tissues", barcodes: ["036000291452"] },
    { id: "gum", barcodes: ["012345000065"] },
    { id: "bond", barcodes: ["007"] },
    { id: "seven", barcodes: ["7"] },
  );
  const found = ["0036000291452", "00036000291452", "01234565", "007", "7"].map((code) => catalogue.findByCode(code));
  expect(found.map((match) => match?.item.id)).toEqual(["tissues", "tissues", "gum", "bond", "seven"]);
});

test("a barcode that moves to another item follows it, whichever change arrives first", () => {
  const catalogue = catalogueOf({ id: "old", barcodes: ["42"] }, { id: "new", barcodes: ["42"] }, { id: "old" });
  expect(catalogue.findByCode("42")?.item.id).toBe("new");
});

test("an archived item is neither scanned nor searched, but old documents can still name it", () => {
  const catalogue = catalogueOf({ barcodes: ["42"] }, { barcodes: ["42"], archived: true });
  expect([catalogue.findByCode("42"), catalogue.search("tea")]).toEqual([undefined, []]);
  expect(catalogue.get("tea")?.name).toBe("tea");
});

test("search ignores case, accents and word order, and puts names that start with the query first", () => {
  const names = ["Iced café latte", "Café molido", "Tea", "ข้าวหอมมะลิ", "حَلِيب طازج"];
  const catalogue = catalogueOf(...names.map((name, index) => ({ id: String(index), name })));
  const search = (query: string) => catalogue.search(query).map((item) => item.name);
  expect(search("CAFE")).toEqual(["Café molido", "Iced café latte"]);
  expect(search("latte ice")).toEqual(["Iced café latte"]);
  expect(search("หอม")).toEqual(["ข้าวหอมมะลิ"]);
  expect(search("حليب")).toEqual(["حَلِيب طازج"]);
});

test("a search of many items follows a renamed one, and finds only those that have every word themselves", () => {
  const catalogue = catalogueOf(...Array.from({ length: 100 }, (_, index) => ({ id: `i${index}`, name: "Green tea" })));
  const search = (query: string) => catalogue.search(query).map((item) => item.id);
  expect(search("jam")).toEqual([]);

  catalogue.put(anItem({ id: "i10", name: "Plum jam" }));
  catalogue.put(anItem({ id: "i70", name: "Jam" }));
  expect([search("jam"), search("green jam"), search("tea").length]).toEqual([["i70", "i10"], [], 50]);
});

test("the first items by name are the first of all that are on sale, in whatever order they came", () => {
  const names = ["Pear", "fig", "Yam", "Écrevisse", "Date", "Plum", "Apple", "Kale", "Basil", "Chard"];
  const catalogue = catalogueOf(...names.map((name) => ({ id: name, archived: name === "Basil" })));
  expect(catalogue.firstByName(2).map((item) => item.name)).toEqual(["Apple", "Chard"]);
  expect(catalogue.firstByName(5).map((item) => item.name)).toEqual(["Apple", "Chard", "Date", "Écrevisse", "fig"]);
});
