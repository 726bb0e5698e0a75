import { expect, test } from "vitest";
import { busiestOf, weekOf } from "./week";

const row = (weekday: string, hour: string, net: string) => ({ cells: { weekday, hour, net } });

test("a weekday that came five times is no busier for that than one that came four times", () => {
  // March 2026 has five Mondays and four Fridays.
  const week = weekOf([row("Monday", "09:00", "100.00"), row("Friday", "17:00", "96.00")], "2026-03-01", "2026-03-31");

  expect(week[0]?.[9]).toMatchObject({ average: "20", shade: 5 });
  expect(busiestOf(week)).toEqual({ weekday: 4, hour: 17, average: "24", shade: 5 });
});

test("an hour with more returns than sales keeps its figure, and is neither shaded nor the busiest", () => {
  const week = weekOf([row("Sunday", "00:00", "-4.50")], "2026-03-01", "2026-03-01");

  expect(week.flat()).toHaveLength(168);
  expect(week[6]?.[0]).toMatchObject({ average: "-4.5", shade: 0 });
  expect(busiestOf(week)).toBeUndefined();
});
