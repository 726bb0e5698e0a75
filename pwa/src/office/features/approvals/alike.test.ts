import { expect, test } from "vitest";
import { groupAlike } from "./alike";

function held(message: string, more: object = {}) {
  const reasons = [{ code: "unknown_list_price" as const, message, details: {} }];
  return { type: "sale.post", reasons, body: {}, names: {}, ...more };
}

test("operations that are held for the same reason are decided together", () => {
  const groups = groupAlike([held("Jam"), held("Tea"), held("Tea")], "store_manager");
  expect(groups.map(({ first, entries }) => [first.reasons[0]?.message, entries.length])).toEqual([
    ["Tea", 2],
    ["Jam", 1],
  ]);
});

test("what needs the Owner, another document or a correction is left out", () => {
  const entries = [
    held("Owner", { needs: "super_admin" }),
    held("Waits", { waitsFor: "sale" }),
    held("Unknown", { body: { customerId: "nobody" } }),
  ];
  expect(groupAlike(entries, "store_manager")).toEqual([]);
  expect(groupAlike(entries, "super_admin")).toHaveLength(1);
});
