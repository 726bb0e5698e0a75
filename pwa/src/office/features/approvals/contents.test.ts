import { expect, test } from "vitest";
import { NO_ITEM } from "../../../catalogue/unlisted";
import { contentsOf, strangersIn } from "./contents";

const line = { quantity: "1", listPrice: "2.50", unitPrice: "2.00", taxRate: "10" };

test("an unknown item is offered for creating once, at its list price", () => {
  const lines = [
    { ...line, itemId: "tea" },
    { ...line, itemId: "jam", name: "Jam", sku: "J1" },
    { ...line, itemId: "jam" },
  ];
  expect(strangersIn(contentsOf({ lines }), { tea: "Tea" })).toEqual([
    {
      kind: "item",
      id: "jam",
      name: "Jam",
      item: { name: "Jam", sku: "J1", price: "2.50", taxRate: "10", tracksLots: false },
    },
  ]);
});

test("a request for approval is read through to its bill", () => {
  const contents = contentsOf({ bill: { lines: [], customerId: "lost", total: "5.00" }, note: "A regular" });
  expect(contents).toMatchObject({ total: "5.00", note: "A regular" });
  expect(strangersIn(contents, {})).toEqual([{ kind: "customer", id: "lost", name: "" }]);
});

test("something sold outside the catalogue needs no correction", () => {
  const lines = [{ ...line, itemId: NO_ITEM, name: "Loose sweets", unlisted: {} }];
  expect(strangersIn(contentsOf({ lines }), {})).toEqual([]);
});
