import { expect, test } from "vitest";
import { asReceived } from "./asReceived";

const line = { line: 1, itemId: "egg", sku: "1", name: "Egg", quantity: "60", moved: "60", costKnown: true };

test("a line that came in packs is shown in packs, at the cost on the invoice", () => {
  expect(asReceived({ ...line, packSize: "6", unitCost: "1.6667", value: "100" })).toEqual({
    quantity: "10",
    cost: "10",
  });
});

test("a line of single units is shown at its corrected cost", () => {
  expect(asReceived({ ...line, unitCost: "20", correctedCost: "2", value: "120" })).toEqual({
    quantity: "60",
    cost: "2",
  });
});
