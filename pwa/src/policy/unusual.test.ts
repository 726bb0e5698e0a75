import { expect, test } from "vitest";
import { isUnusualAmount, isUnusualQuantity, isUnusualTender } from "./unusual";

test.each([
  ["USD", "96385074", "25.00", true],
  ["USD", "5000", "25.00", true],
  ["USD", "100", "0.50", false],
  ["USD", "6000", "5400.00", false],
  ["IDR", "50000", "12500", false],
  ["IDR", "100000", "2000", false],
  ["IDR", "96385074", "12500", true],
  ["JPY", "10000", "120", false],
  ["INR", "2000", "35", false],
])("in %s, is %s tendered for %s a question? %s", (currency, tendered, due, expected) => {
  expect(isUnusualTender(currency, tendered, due)).toBe(expected);
});

test.each([
  ["EUR", "300", false],
  ["EUR", "50000", true],
  ["MXN", "5000", false],
  ["IDR", "50000", false],
  ["VND", "2000000", false],
  ["VND", "96385074", true],
])("in %s, is an amount of %s a question? %s", (currency, amount, expected) => {
  expect(isUnusualAmount(currency, amount)).toBe(expected);
});

test("a large amount is no question when about that much was expected", () => {
  expect(isUnusualAmount("USD", "4200", "4150")).toBe(false);
  expect(isUnusualAmount("USD", "42000", "4150")).toBe(true);
});

test.each([
  ["750", "kg", true],
  ["12.5", "Kg.", false],
  ["750", "g", false],
  ["750000", "gramos", true],
  ["750", "ml", false],
  ["750", "l", true],
  ["250", "cm", false],
  ["750", "bushel", true],
])("is %s %s a question? %s", (quantity, name, expected) => {
  expect(isUnusualQuantity(quantity, { id: "unit", name, fractional: true, archived: false })).toBe(expected);
});

test("5000 of something is a question, and two dozen is not", () => {
  expect(isUnusualQuantity("5000")).toBe(true);
  expect(isUnusualQuantity("24")).toBe(false);
});
