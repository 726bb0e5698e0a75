import { expect, test } from "vitest";
import { chosenDays, daysOf, lastsAtMost, toItsEnd } from "./periods";

test("last month is whole, across a new year and in a leap year", () => {
  expect(daysOf("lastMonth", "2028-01-15")).toEqual({ from: "2027-12-01", to: "2027-12-31" });
  expect(daysOf("lastMonth", "2028-03-31")).toEqual({ from: "2028-02-01", to: "2028-02-29" });
});

test("this week starts on Monday, so on a Sunday it is seven days long", () => {
  expect(daysOf("thisWeek", "2026-03-01")).toEqual({ from: "2026-02-23", to: "2026-03-01" });
  expect(daysOf("thisWeek", "2026-03-02")).toEqual({ from: "2026-03-02", to: "2026-03-02" });
});

test("dates in the address win over a period, and an unknown period falls back to the usual one", () => {
  expect(chosenDays({ from: "2026-01-01", period: "week" }, "today", "2026-03-02")).toEqual({ from: "2026-01-01" });
  expect(chosenDays({ period: "soon" }, "week", "2026-03-02")).toEqual({
    from: "2026-02-24",
    to: "2026-03-02",
    period: "week",
  });
});

test("a period's length counts both of its ends, and an open one has none", () => {
  expect(lastsAtMost(31, { from: "2026-01-01", to: "2026-01-31" })).toBe(true);
  expect(lastsAtMost(31, { from: "2026-01-01", to: "2026-02-01" })).toBe(false);
  expect(lastsAtMost(31, { from: "2026-01-01" })).toBe(false);
});

test("this month and this year run on to their last day, and other periods stay as they are", () => {
  const end = (period: string, today: string) => toItsEnd(chosenDays({ period }, "today", today)).to;
  expect([end("month", "2028-02-03"), end("month", "2026-12-31")]).toEqual(["2028-02-29", "2026-12-31"]);
  expect([end("year", "2026-03-05"), end("week", "2026-03-07")]).toEqual(["2026-12-31", "2026-03-07"]);
});
