import { expect, test } from "vitest";
import type { Order } from "./orders";
import { onOrderByItem } from "./orders";
import { linesToReceive, mismatchesOf } from "./receiving";

const line = { name: "", sku: "", received: "0" };
const order: Order = {
  id: "order",
  number: "ORD-000001",
  supplierId: "mill",
  status: "open",
  placedAt: "2026-03-02T09:00:00Z",
  placedBy: "Manager",
  lines: [
    { ...line, itemId: "old tea", quantity: "3", packSize: "12", unitCost: "10", received: "12" },
    { ...line, itemId: "jam", quantity: "1", packSize: "6", unitCost: "9", received: "4" },
    { ...line, itemId: "salt", quantity: "5", received: "7" },
  ],
  unordered: [],
  receipts: [],
};
const survivorOf = (itemId: string) => (itemId === "old tea" ? "tea" : itemId);

test("a delivery starts from what is still to come, in packs while they are whole", () => {
  const lines = linesToReceive(order, survivorOf);
  expect(lines).toEqual([
    { itemId: "tea", quantity: "2", packSize: "12", unitCost: "10" },
    { itemId: "jam", quantity: "2", unitCost: "1.5" },
  ]);
  expect(mismatchesOf(order, lines, survivorOf)).toEqual([]);
});

test("short, extra and dearer are told by the unit, whatever packs the goods came in", () => {
  const came = [
    { itemId: "tea", quantity: "20", unitCost: "0.8333" },
    { itemId: "jam", quantity: "1", packSize: "3", unitCost: "4.80" },
    { itemId: "rice", quantity: "2", unitCost: "1" },
  ];
  expect(mismatchesOf(order, came, survivorOf)).toEqual([
    { itemId: "tea", isOrdered: true, short: "4" },
    { itemId: "jam", isOrdered: true, extra: "1", dearer: { agreed: "1.5", charged: "1.6" } },
    { itemId: "rice", isOrdered: false, extra: "2" },
  ]);
});

test("only open orders count as on order, and a surplus of one line cancels nothing", () => {
  const onOrder = onOrderByItem([order, order, { ...order, status: "closed" }], survivorOf);
  expect([...onOrder].map(([itemId, units]) => `${itemId} ${units.toFixed()}`)).toEqual(["tea 48", "jam 4", "salt 0"]);
});
