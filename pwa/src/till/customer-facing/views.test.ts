import { afterEach, expect, test, vi } from "vitest";
import type { Sale } from "../../api/wire";
import { formatsFor } from "../../language/format";
import { Money } from "../../money/money";
import { aBranch } from "../../sync/testing/samples";
import type { Cart } from "../bill/cart";
import type { Counter } from "../context";
import { billView, paidView } from "./views";

const branch = aBranch();
const parts: Partial<Counter> = {
  branch,
  money: new Money(2),
  formats: formatsFor("en-US", branch),
  unitOf: () => undefined,
};
const counter = parts as Counter;

afterEach(() => vi.unstubAllGlobals());

test("an exchange for something cheaper shows the refund, with tax added to the new goods", () => {
  const line = { key: 1, itemId: "hat", name: "Hat", quantity: "1", listPrice: "10", unitPrice: "10", taxRate: "20" };
  const cart: Cart = { lines: [line], payments: [], exchange: { total: "30.00" } as Cart["exchange"] };

  expect(billView(counter, cart)).toMatchObject({
    lines: [{ name: "Hat", amount: "$10.00" }],
    sums: [
      { label: "Tax", amount: "$2.00" },
      { label: "Returned", amount: "-$30.00" },
    ],
    headline: { label: "Your refund", amount: "$18.00" },
  });
});

test("the receipt's code is shown only if a phone could open it", () => {
  const paid = { sale: { id: "sale", receiptKey: "key", lines: [] as Sale["lines"] } as Sale, payments: [] };

  vi.stubGlobal("location", new URL("https://shop.example/till"));
  expect(paidView(counter, paid).receiptAddress).toBe("https://shop.example/receipt#branch/sale/key");
  vi.stubGlobal("location", new URL("http://localhost:8080/till"));
  expect(paidView(counter, paid).receiptAddress).toBeUndefined();
});
