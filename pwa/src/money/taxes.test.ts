import { describe, expect, test } from "vitest";
import { vectors } from "../api/vectors";
import type { Tax, TaxAmount } from "../api/wire";
import { Money, sum, ZERO } from "./money";
import { type PricedLine, price } from "./pricing";
import { refundedTaxes } from "./refund";
import { type BranchTaxes, taxesOnLine } from "./taxes";

const CENTS = new Money(2);
const GST: Tax = { name: "GST", percent: "5" };
const QST: Tax = { name: "QST", percent: "9.975" };

describe("named taxes", () => {
  type Basket = { currencyDigits: number; pricesIncludeTax: boolean; lines: (PricedLine & { saving?: string })[] };
  test.each(vectors<{ basket: Basket; expected: unknown }>("taxes"))("$name", ({ basket, expected }) => {
    const money = new Money(basket.currencyDigits);
    const lines = basket.lines.map(({ saving, ...line }) => ({
      ...line,
      savings: saving ? [{ offerId: "offer", name: "Offer", amount: saving }] : undefined,
    }));
    const { tax, total, byLine } = price(money, basket.pricesIncludeTax, lines);
    expect({
      lines: byLine().map((line) => ({
        taxes: line.taxes?.map(({ amount }) => amount),
        total: money.text(line.total),
      })),
      tax: money.text(tax),
      total: money.text(total),
    }).toEqual(expected);
  });

  test("a bill's total is the sum of its lines, however many of them share their taxes", () => {
    const deposit = { name: "Deposit", perUnit: "0.125" };
    const groups: (Tax[] | undefined)[] = [
      undefined,
      [GST, QST],
      [
        { name: "Duty", perUnit: "0.3775" },
        { ...GST, compound: true },
      ],
      [GST, { ...deposit, onTop: true }],
      [deposit],
      [{ ...GST, exempt: true }, QST],
    ];
    for (let bill = 0; bill < 30; bill++) {
      const lines = Array.from({ length: 12 }, (_, index) => ({
        quantity: String(1 + ((bill + index) % 3)),
        unitPrice: (((bill * 37 + index * 101) % 400) / 100).toFixed(2),
        taxRate: "7",
        taxes: groups[index % (2 + (bill % 5))],
      }));
      const { tax, total, byLine } = price(CENTS, bill % 2 === 0, lines, { percent: String(bill % 7) });
      const added = [sum(byLine(), (line) => line.tax), sum(byLine(), (line) => line.total)];
      expect([tax, total].map(String)).toEqual(added.map(String));
    }
  });

  test("a percentage off is taken from the offer's price, and the saving is no part of the discount", () => {
    const savings = [{ offerId: "offer", name: "3 for 2", amount: "10.00" }];
    const line = { quantity: "3", unitPrice: "10", taxRate: "10", savings, discount: { percent: "10" } };
    const { discount, tax, total } = price(CENTS, false, [line]);
    expect([discount, tax, total].map((amount) => CENTS.text(amount))).toEqual(["2.00", "1.80", "19.80"]);
  });
});

describe("a refund's taxes", () => {
  type Case = { currencyDigits: number; sold: TaxAmount[]; refunds: { tax: string; taxes: string[] }[] };
  test.each(vectors<Case>("tax-refunds"))("$name", ({ currencyDigits, sold, refunds }) => {
    let before = ZERO;
    for (const { tax, taxes } of refunds) {
      expect(refundedTaxes(new Money(currencyDigits), sold, before, tax).map(({ amount }) => amount)).toEqual(taxes);
      before = before.plus(tax);
    }
  });
});

describe("a line's taxes", () => {
  const raised = { ...GST, percent: "6" };
  const changes = [{ startsAt: "2027-01-01T05:00:00Z", taxes: [raised, QST] }];
  const branch: BranchTaxes = {
    rates: [
      { id: "old", name: "Former VAT", percent: "15", archived: true },
      { id: "vat", name: "VAT", percent: "15.00", archived: false },
    ],
    groups: [{ id: "quebec", name: "Québec", taxes: [GST, QST], changes, archived: false }],
  };
  const grouped = { taxRate: "14.975", taxGroupId: "quebec" };
  const before = new Date("2027-01-01T04:59:59.999Z");

  test("are its group's, which change at the very instant that was set", () => {
    expect(taxesOnLine(branch, grouped, before)).toEqual([GST, QST]);
    expect(taxesOnLine(branch, grouped, new Date("2027-01-01T05:00:00.000Z"))).toEqual([raised, QST]);
  });

  test("are marked where the customer is exempt, however the name was typed", () => {
    expect(taxesOnLine(branch, grouped, before, [" qst"])).toEqual([GST, { ...QST, exempt: true }]);
  });

  test("name a single rate only when the customer is exempt from it", () => {
    const single = { taxRate: "15" };
    expect(taxesOnLine(branch, single, before, ["vat"])).toEqual([{ name: "VAT", percent: "15", exempt: true }]);
    expect(taxesOnLine(branch, single, before, ["GST"])).toBeUndefined();
    expect(taxesOnLine(branch, single, before)).toBeUndefined();
  });
});
