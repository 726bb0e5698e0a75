import { expect, test } from "vitest";
import { changeOf } from "./change";

const money = { type: "money", better: "more" } as const;

test("more sales are good news, and more returns are bad", () => {
  expect(changeOf({ ...money, value: "150", before: "120" })).toEqual({ direction: "up", size: "25", tone: "good" });
  expect(changeOf({ ...money, better: "less", value: "103.2", before: "100" })).toEqual({
    direction: "up",
    size: "3.2",
    tone: "bad",
  });
});

test("a margin's percentage moves by points", () => {
  expect(changeOf({ ...money, type: "percent", value: "28.5", before: "30" })?.size).toBe("1.5");
});

test("a rise from nothing or from a loss has no percentage, and an unknown figure no change", () => {
  expect(changeOf({ ...money, value: "5", before: "0.00" })).toEqual({ direction: "up", tone: "good" });
  expect(changeOf({ ...money, value: "5", before: "-5" })?.size).toBeUndefined();
  expect(changeOf({ ...money, value: "5" })).toBeUndefined();
});
