import { expect, test } from "vitest";
import type { Operation } from "../../../api/wire";
import { intoPushes, readRescueFile } from "./rescueFile";

const voidFor = (reason: string, index: number): Operation => ({
  id: String(index),
  type: "sale.void",
  occurredAt: "2026-03-02T09:30:00Z",
  body: { saleId: "a sale", reason },
});

test("a long file goes in pushes of 500, in its own order", () => {
  const operations = Array.from({ length: 1_001 }, (_, index) => voidFor("Wrong item", index));
  const pushes = intoPushes(operations);
  expect(pushes.map((push) => push.length)).toEqual([500, 500, 1]);
  expect(pushes.flat()).toEqual(operations);
});

test("large operations are split by their bytes, not their letters", () => {
  const threeMegabytes = "€".repeat(1_000_000);
  expect(intoPushes([0, 1, 2].map((index) => voidFor(threeMegabytes, index))).map((push) => push.length)).toEqual([
    2, 1,
  ]);
});

test.each(["", "null", "[]", "name,price", '{"locationId": "a", "operations": 3}'])("%j is no till's file", (text) => {
  expect(readRescueFile(text)).toBeUndefined();
});
