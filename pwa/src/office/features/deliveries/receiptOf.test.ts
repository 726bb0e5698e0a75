import { expect, test } from "vitest";
import { Money } from "../../../money/money";
import { type Delivery, type MatchedLine, receiptOf } from "./receiptOf";

function line(itemId: string | undefined, quantity: string, unitCost: string, amount: string): MatchedLine {
  return { name: "Line", supplierCode: "Line", coded: false, itemId, quantity, unitCost, amount };
}

function receipt(lines: MatchedLine[], head: Partial<Delivery> = {}, rate = "1") {
  const delivery = { currency: "EUR", charges: "0", allowances: "0", net: "0", lines, warnings: [], ...head };
  const made = receiptOf(delivery, lines, rate, new Money(2));
  return [...made.lines.toReversed().map((each) => `${each.quantity} at ${each.unitCost}`), made.freight, made.tax];
}

test("allowances and rebates come off the costs, while charges and postage are freight", () => {
  const lines = [
    line("tea", "10", "3", "30"),
    line("rice", "5", "2", "10"),
    line(undefined, "1", "4", "4"),
    line(undefined, "-1", "1", "-1"),
  ];
  expect(receipt(lines, { charges: "2.50", allowances: "3" })).toEqual(["10 at 2.7", "5 at 1.8", "6.50", undefined]);
});

test("a negative line takes back units of its own item, unless it has another price", () => {
  const tea = line("tea", "10", "3", "30");
  expect(receipt([tea, line("tea", "-2", "3", "-6")])).toEqual(["8 at 3", undefined, undefined]);
  expect(receipt([tea, line("tea", "-1", "5", "-5")])).toEqual(["10 at 2.5", undefined, undefined]);
});

test("another currency is converted at the rate that was typed", () => {
  expect(receipt([line("tea", "3", "2", "6")], { tax: "1.26", charges: "1" }, "0.85")).toEqual([
    "3 at 1.7",
    "0.85",
    "1.07",
  ]);
});

test("an allowance larger than the goods leaves them free, and comes off the freight", () => {
  expect(receipt([line("tea", "1", "2", "2")], { charges: "5", allowances: "3" })).toEqual([
    "1 at 0",
    "4.00",
    undefined,
  ]);
});
