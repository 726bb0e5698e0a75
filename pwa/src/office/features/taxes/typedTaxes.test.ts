import { expect, test } from "vitest";
import { startOfDay, taxOf, typedTax } from "./typedTaxes";

test.each([
  ["2027-01-01", "America/Toronto", "2027-01-01T05:00:00.000Z"],
  ["2027-04-01", "Asia/Kolkata", "2027-03-31T18:30:00.000Z"],
  ["2027-01-01", "Pacific/Kiritimati", "2026-12-31T10:00:00.000Z"],
  ["2018-11-04", "America/Sao_Paulo", "2018-11-04T03:00:00.000Z"],
])("a change for %s in %s starts at %s", (day, zone, instant) => {
  expect(startOfDay(day, zone)).toBe(instant);
});

test("a group that is opened and saved keeps every kind of tax as it was", () => {
  const taxes = [
    { name: "GST", percent: "5" },
    { name: "Duty", perUnit: "0.3775" },
    { name: "PST", percent: "7", compound: true },
    { name: "Deposit", perUnit: "0.1", onTop: true },
  ];
  expect(taxes.map((tax) => taxOf(typedTax(tax)))).toEqual(taxes);
});
