import { expect, test } from "vitest";
import type { Item, Sale } from "../../api/wire";
import { Catalogue } from "../../catalogue/Catalogue";
import { coloursOf, PALETTE } from "../../catalogue/colours";
import { anItem } from "../../sync/testing/samples";
import { openTill } from "../testing/openTill";
import { bestSellersOf } from "./bestSellers";
import { quickKeysOf, shelfOf, type Tile } from "./layOut";

function catalogueOf(...items: Partial<Item>[]) {
  const catalogue = new Catalogue();
  for (const item of items) {
    catalogue.put(anItem(item));
  }
  return catalogue;
}

const described = (tiles: Tile[]) =>
  tiles.map(({ item, variants }) => variants?.map(({ id }) => id).join("+") ?? item.id);

const shop = () =>
  catalogueOf(
    { id: "apple", categoryId: "fruit" },
    { id: "cap blue", family: "Cap" },
    { id: "cap red", family: "cap" },
    { id: "pear", categoryId: "fruit" },
    { id: "quince", categoryId: "fruit", archived: true },
  );

test("best sellers lead, once each and only in their own category, and a family has one tile", () => {
  const best = ["quince", "pear", "cap red", "unknown"];
  expect(described(shelfOf(shop(), best, Infinity).tiles)).toEqual(["pear", "cap blue+cap red", "apple"]);
  expect(described(shelfOf(shop(), best, Infinity, "fruit").tiles)).toEqual(["pear", "apple"]);
});

test("the last variant on sale needs no choice", () => {
  const catalogue = shop();
  catalogue.put(anItem({ id: "cap red", family: "cap", archived: true }));
  expect(described(shelfOf(catalogue, [], Infinity).tiles)).toEqual(["apple", "cap blue", "pear"]);
});

test("quick keys keep the manager's order, and a lone variant among them is one tap", () => {
  expect(described(quickKeysOf(shop(), ["pear", "quince", "cap red"]))).toEqual(["pear", "cap red"]);
  expect(described(quickKeysOf(shop(), ["cap red", "pear", "cap blue"]))).toEqual(["cap red+cap blue", "pear"]);
});

test("best sellers stay as they are all day, whatever syncs meanwhile, and voided sales do not count", async () => {
  const till = await openTill();
  const { db } = till.engine;
  async function sold(id: string, businessDay: string, times: number, status: Sale["status"] = "posted") {
    till.ringUp({ id });
    const sale = await till.pay({ method: "cash", amount: "5.00" });
    const copies = Array.from({ length: times }, (_, index) => ({
      ...sale,
      id: `${id} ${index}`,
      businessDay,
      status,
    }));
    await db.sales.bulkPut(copies as Sale[]);
  }
  await sold("tea", "2026-03-01", 1);
  await sold("bun", "2026-03-01", 2);
  await sold("gin", "2026-03-01", 5, "voided");
  expect(await bestSellersOf(db, "2026-03-02")).toEqual(["bun", "tea"]);

  await sold("jam", "2026-03-01", 3);
  await sold("egg", "2026-03-02", 4);
  expect(await bestSellersOf(db, "2026-03-02")).toEqual(["bun", "tea"]);
  expect(await bestSellersOf(db, "2026-03-03")).toEqual(["egg", "jam", "bun", "tea"]);
});

test("a new category, or a choice of colour, changes no other category's", () => {
  const category = (id: string) => ({ id, name: id, archived: false });
  const colours = coloursOf([category("3"), { ...category("1"), colour: "pink" }, category("2")]);
  expect(colours.get("1")).toBe(PALETTE.pink);
  expect(colours.get("2")).toBe(coloursOf([category("1"), category("2")]).get("2"));
  expect(new Set(colours.values()).size).toBe(3);
});

test.each(Object.entries(PALETTE))("white text on %s meets WCAG AA", (_, colour) => {
  const luminance = [0.2126, 0.7152, 0.0722].reduce((sum, weight, index) => {
    const share = Number.parseInt(colour.slice(1 + 2 * index, 3 + 2 * index), 16) / 255;
    return sum + weight * (share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4);
  }, 0);
  expect(1.05 / (luminance + 0.05)).toBeGreaterThanOrEqual(4.5);
});
