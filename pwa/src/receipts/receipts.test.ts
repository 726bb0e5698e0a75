import { expect, test } from "vitest";
import type { BillLine, Tax } from "../api/wire";
import { formatsFor } from "../language/format";
import { Money } from "../money/money";
import { priced } from "../money/priced";
import { aBranch } from "../sync/testing/samples";
import { lineRows, totalRows } from "./goodsRows";
import { pair } from "./slip";

const GST: Tax = { name: "GST", percent: "5" };
const QST: Tax = { name: "QST", percent: "9.975" };
const DEPOSIT: Tax = { name: "Deposit", perUnit: "0.10", onTop: true };
const THREE_FOR_TWO = [{ offerId: "offer", name: "3 for 2", amount: "10.00" }];

function printed(pricesIncludeTax: boolean, ...lines: Partial<BillLine>[]): string[] {
  const branch = aBranch({ pricesIncludeTax, currency: "USD" });
  const rates = [
    { name: "GST", percent: "5" },
    { name: "VAT (20%)", percent: "20" },
    { name: "7.5%", percent: "7.5" },
  ];
  const context = { branch, rates, tillName: "", language: "en" as const, formats: formatsFor("en", branch) };
  const bill = lines.map((line) => ({ quantity: "1", unitPrice: "100.00", taxRate: "0", ...line, name: "Goods" }));
  const sold = priced(new Money(2), pricesIncludeTax, { lines: bill });
  const total = sold.reduce((soFar, line) => soFar + Number(line.total), 0).toFixed(2);
  return [...sold.flatMap((line) => lineRows(context, line)), ...totalRows(context, sold, pair("Total", total))].map(
    (row) => (row.kind === "text" ? `${row.text.trim()} ${row.figure ?? ""}`.trim() : ""),
  );
}

test("each tax is shown by name with its base, and a single rate joins the tax of its name", () => {
  expect(printed(false, { taxes: [GST, QST] }, { unitPrice: "20.00", taxRate: "5" }).slice(2)).toEqual([
    "Subtotal 120.00",
    "GST 5% on 120.00 6.00",
    "QST 9.975% on 100.00 9.98",
    "Total 135.98",
  ]);
});

test("a rate's figure is said once, whatever the branch calls it", () => {
  const rows = printed(true, { unitPrice: "120", taxRate: "20" }, { unitPrice: "107.50", taxRate: "7.5" });
  expect(rows.slice(3)).toEqual(["Includes VAT 20% on 100.00 20.00", "Includes tax 7.5% on 100.00 7.50"]);
});

test("a compound tax's base takes in the duty before it", () => {
  const taxes = [
    { name: "Duty", perUnit: "5" },
    { name: "VAT", percent: "25", compound: true },
  ];
  expect(printed(false, { unitPrice: "10.00", taxes }).slice(2)).toEqual([
    "Duty 1 × $5.00 5.00",
    "VAT 25% on 15.00 3.75",
    "Total 18.75",
  ]);
});

test("an offer is named under its line, apart from a discount, and what it saved closes the bill", () => {
  const line = { quantity: "3", unitPrice: "10.00", savings: THREE_FOR_TWO, discount: { percent: "10" } };
  expect(printed(true, line)).toEqual([
    "Goods 30.00",
    "3 × $10.00",
    "3 for 2 -10.00",
    "Discount -2.00",
    "Total 18.00",
    "You saved 10.00",
  ]);
});

test("a deposit on each unit of a pack is added even where prices include tax", () => {
  expect(printed(true, { unitPrice: "6.30", packSize: "6", taxes: [GST, DEPOSIT] })).toEqual([
    "Goods 6.30",
    "Subtotal 6.30",
    "Deposit 6 × $0.10 0.60",
    "Total 6.90",
    "Includes GST 5% on 6.00 0.30",
  ]);
});

test("an exempt customer's receipt shows the shelf price, and the tax coming off it", () => {
  expect(printed(true, { unitPrice: "115.00", taxes: [{ name: "VAT", percent: "15", exempt: true }] })).toEqual([
    "Goods 115.00",
    "Subtotal 115.00",
    "Tax exemption -15.00",
    "Total 100.00",
    "Exempt: VAT 15% on 100.00 0.00",
  ]);
});

test("goods that are given away still owe the duty in their price, and the line says so", () => {
  const line = { unitPrice: "4.00", discount: { percent: "100" }, taxes: [{ name: "Duty", perUnit: "0.50" }] };
  expect(printed(true, line).slice(0, 4)).toEqual([
    "Goods 4.00",
    "Discount -4.00",
    "Duty still due 0.50",
    "Total 0.50",
  ]);
});
