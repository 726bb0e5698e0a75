import { expect, test } from "vitest";
import { decimal } from "../../../money/money";
import { doubtAbout } from "./doubts";

test.each([
  ["15.00", "2.00", undefined, "abovePrice"],
  ["2.00", "2.00", "1.50", undefined],
  ["4.50", "9.00", "1.50", "unlikeBefore"],
  ["4.49", "9.00", "1.50", undefined],
  ["0.15", "2.00", "1.50", "unlikeBefore"],
  ["0", "2.00", "1.50", undefined],
  ["15.00", undefined, "0", undefined],
])("a cost of %s against a price of %s and a former cost of %s: %s", (cost, price, averageCost, why) => {
  expect(doubtAbout(decimal(cost), { price }, averageCost ? { averageCost } : undefined)?.why).toBe(why);
});
