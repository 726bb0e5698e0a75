import { expect, test } from "vitest";
import { aBranch, anItem } from "../../sync/testing/samples";
import { concernsOf } from "../approval/concerns";
import { addLine, billOf, removeLine } from "../bill/cart";
import { park, parkedBillsOf, resume } from "../parked/parking";
import { postSale } from "../pay/postSale";
import { openTill } from "../testing/openTill";
import { latestBirthDate, needsAgeCheck, withAgeChecked } from "./age";
import { multiplied, splitTimes } from "./intent";
import { taxChoicesFor, unlistedLine } from "./unlisted";

test.each([
  ["3*", { times: "3", rest: "" }],
  ["1,50*ham", { times: "1.5", rest: "ham" }],
  ["0*", { rest: "0*" }],
  ["96385074*", { rest: "96385074*" }],
  ["7up", { rest: "7up" }],
])("typing %s", (typed, meant) => {
  expect(splitTimes(typed)).toEqual(meant);
});

test("a count is multiplied and a weight is taken, but a label keeps its own figure and nothing counted is halved", () => {
  const item = anItem();
  expect(multiplied({ item, quantity: "12" }, "3", false)?.quantity).toBe("36");
  expect(multiplied({ item }, "1.5", true)?.quantity).toBe("1.5");
  expect(multiplied({ item }, "1.5", false)).toBeUndefined();
  expect(multiplied({ item, quantity: "0.4" }, "3", true)).toBeUndefined();
  expect(multiplied({ item, gross: "2.10" }, "3", false)).toBeUndefined();
});

test.each([
  ["2026-12-20", 18, "2008-12-20"],
  ["2028-02-29", 18, "2010-02-28"],
  ["2028-02-29", 16, "2012-02-29"],
])("on %s, someone of %i was born by %s", (today, age, born) => {
  expect(latestBirthDate(today, age)).toBe(born);
});

test("an age check holds for its own bill, parked or not, and for no higher age", async () => {
  const till = await openTill();
  const wine = anItem({ minimumAge: 18 });
  const asks = () => [16, 18, 21].filter((minimumAge) => needsAgeCheck(till.cart.get(), anItem({ minimumAge })));
  const check = () => {
    till.ringUp(wine);
    till.edit((cart) => withAgeChecked(cart, wine));
  };
  check();
  till.edit((cart) => removeLine(cart, 1));
  expect(asks()).toEqual([16, 18, 21]);

  check();
  await park(till, "");
  expect(asks()).toEqual([16, 18, 21]);
  for (const parked of await parkedBillsOf(till.engine.db)) {
    await resume(till, parked);
  }
  expect(asks()).toEqual([21]);
  expect((await postSale(till, { payments: [] })).operation.body.ageChecked).toBe(true);
  expect(asks()).toEqual([16, 18, 21]);
});

test("the tax proposed for something unlisted is its category's commonest, or else the shop's", () => {
  const rates = { food: ["5", "20", "5"], toys: ["20", "20"] };
  const items = Object.entries(rates).flatMap(([categoryId, all]) =>
    all.map((taxRate) => anItem({ categoryId, taxRate })),
  );
  expect(taxChoicesFor(items, [], "food")).toEqual(["5", "20", "0"]);
  expect(taxChoicesFor(items, [], "new")).toEqual(["20", "5", "0"]);

  const groups = ["unused", "bottles"].map((id) => ({ id, name: id, taxes: [], changes: [], archived: false }));
  const drink = anItem({ categoryId: "drinks", taxRate: "20", taxGroupId: "bottles" });
  expect(taxChoicesFor([...items, drink], groups, "drinks")).toEqual(["bottles", "20", "5", "unused", "0"]);
});

test("unlisted goods keep a line each, and need a manager once together, with tax, they pass the limit", async () => {
  const till = await openTill({ policy: { ...aBranch().policy, cashierMaxUnlistedAmount: "11.00" } });
  function concernsAfter(price: string) {
    till.edit((cart) => addLine(cart, unlistedLine({ name: "Cake", price, taxRate: "10", quantity: "1" })));
    return concernsOf(till, till.cart.get().lines, billOf(till, till.cart.get())).map(({ kind }) => kind);
  }
  till.ringUp({ price: "50.00" });

  expect(["5.00", "5.00", "0.01"].map(concernsAfter)).toEqual([[], [], ["unlisted"]]);
  expect(till.cart.get().lines).toHaveLength(4);
});
