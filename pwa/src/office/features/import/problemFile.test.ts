import { expect, test } from "vitest";
import { problemCsv } from "./problemFile";

const titles = { row: "Row", problem: "Problem" };

test("a row with two problems is listed once, and a short row keeps the problem in its column", () => {
  const problem = { row: 3, leftOut: false, cells: ['12" pizza'] };
  const csv = problemCsv(
    ["Name", "Price"],
    [
      { ...problem, message: "No price." },
      { ...problem, message: "No SKU." },
    ],
    titles,
  );
  expect(csv).toBe('\ufeff"Name","Price","Problem"\r\n"12"" pizza","","Row 3: No price. No SKU."\r\n');
});

test("a formula stays text, and a negative number stays a number", () => {
  const csv = problemCsv(
    ["Name", "Price"],
    [{ row: 2, leftOut: true, cells: ["=1+1", "-2.50"], message: "Bad." }],
    titles,
  );
  expect(csv).toContain(`"'=1+1","-2.50"`);
});
