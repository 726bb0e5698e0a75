import { expect, test } from "vitest";
import { gravestFirst } from "./gravestFirst";

test("a row left out, and a rare problem, come before a remark that many rows share", () => {
  const problems = ["Offer price.", "Offer price.", "Bad barcode.", "No name."].map((message, index) => ({
    row: index + 2,
    message,
    leftOut: message === "No name.",
    cells: [],
  }));
  expect(gravestFirst(problems).map(({ row }) => row)).toEqual([5, 4, 2, 3]);
});
