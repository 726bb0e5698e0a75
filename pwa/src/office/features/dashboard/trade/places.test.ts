import { expect, test } from "vitest";
import { daysAt, netAt, placesOf } from "./places";

test("a quarter and a day is drawn as fourteen weeks, and the last stops where the period does", () => {
  const trade = { step: "week" as const, from: "2026-01-01", branches: [] };

  expect(placesOf(trade, "2026-04-03")).toHaveLength(14);
  expect(daysAt(trade, 1, "2026-04-03")).toEqual({ from: "2026-01-08", to: "2026-01-14" });
  expect(daysAt(trade, 13, "2026-04-03")).toEqual({ from: "2026-04-02", to: "2026-04-03" });
});

test("branches add up exactly, and a day on which none traded is zero", () => {
  const branches = [
    [{ place: 0, net: "0.10" }],
    [
      { place: 0, net: "0.20" },
      { place: 2, net: "-1.00" },
    ],
  ];

  expect(netAt([0, 1, 2], branches)).toEqual(["0.3", "0", "-1"]);
});
