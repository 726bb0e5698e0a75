import { describe, expect, test } from "vitest";
import { vectors } from "../api/vectors";
import type { Discount, Portion } from "../api/wire";
import { Money } from "./money";
import { type Amounts, DiscountTooLarge, type PricedLine, price } from "./pricing";
import { addPortions, NO_PORTION, refundOf } from "./refund";

interface Basket {
  currencyDigits: number;
  pricesIncludeTax: boolean;
  lines: PricedLine[];
  discount?: Discount;
}

describe("pricing", () => {
  test.each(vectors<{ basket: Basket; expected: unknown }>("money"))("$name", ({ basket, expected }) => {
    const money = new Money(basket.currencyDigits);
    const written = ({ discount, tax, total }: Amounts) => ({
      discount: money.text(discount),
      tax: money.text(tax),
      total: money.text(total),
    });
    const totals = price(money, basket.pricesIncludeTax, basket.lines, basket.discount);
    expect({ ...written(totals), lines: totals.byLine().map(written) }).toEqual(expected);
  });

  test("a discount cannot be more than what it is taken from", () => {
    const lines = [{ quantity: "1", unitPrice: "5", taxRate: "0" }];
    expect(() => price(new Money(2), true, lines, { amount: "5.01" })).toThrow(DiscountTooLarge);
  });
});

describe("cash rounding", () => {
  type Case = { currencyDigits: number; cashDue: string; step: string | null; rounding: string };
  test.each(vectors<Case>("cash-rounding"))("$name", ({ currencyDigits, cashDue, step, rounding }) => {
    const money = new Money(currencyDigits);
    expect(money.text(money.cashRounding(cashDue, step ?? undefined))).toBe(rounding);
  });
});

describe("refunds", () => {
  test.each(vectors<{ currencyDigits: number; sold: Portion; refunds: Portion[] }>("refund"))("$name", (vector) => {
    let refunded = NO_PORTION;
    for (const expected of vector.refunds) {
      const refund = refundOf(new Money(vector.currencyDigits), vector.sold, refunded, expected.quantity);
      expect(refund).toEqual(expected);
      refunded = addPortions(refunded, refund);
    }
  });
});
