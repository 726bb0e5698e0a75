import { assert, expect, test } from "vitest";
import { refundLines } from "../../money/refund";
import { fullNumber, saleByNumber } from "../sales/findSales";
import { mayVoid } from "../sales/standing";
import { openTill } from "../testing/openTill";
import { CASH, refundPayments, waysTurnedToCash } from "./refund";

test("lines returned one by one refund their share of the bill discount, and a fourth return is refused", async () => {
  const till = await openTill();
  for (const price of ["300", "150", "100"]) {
    till.ringUp({ id: price, price });
  }
  till.edit((cart) => ({ ...cart, discount: { amount: "70" } }));
  const { number } = await till.pay({ method: "cash", amount: "480.00" });

  async function giveBack(line: number) {
    const sale = await saleByNumber(till, number);
    assert(sale);
    const lines = [{ line, quantity: "1", restock: true }];
    const total = refundLines(till.money, sale, lines)?.[0]?.total;
    if (total) {
      const body = {
        saleId: sale.id,
        reason: "Unwanted",
        lines,
        total,
        payments: refundPayments(till, sale, total, CASH),
      };
      await till.engine.enqueue({ type: "sale.return", actor: till.cashier, body });
    }
    return total;
  }

  expect([await giveBack(1), await giveBack(2), await giveBack(3)]).toEqual(["261.82", "130.91", "87.27"]);
  expect(await giveBack(1)).toBeUndefined();
});

test("a sale that was voided on this till cannot be voided again", async () => {
  const till = await openTill();
  till.ringUp({});
  const { id, number } = await till.pay({ method: "cash", amount: "5.00" });
  await till.engine.enqueue({ type: "sale.void", actor: till.cashier, body: { saleId: id, reason: "Mistake" } });
  const sale = await saleByNumber(till, number);
  expect(sale && mayVoid(sale)).toBe(false);
});

test("what was put on account comes off the account before any cash is refunded", async () => {
  const till = await openTill();
  till.ringUp({ price: "120" });
  const sale = await till.pay({ method: "cash", amount: "70" }, { method: "credit", amount: "50" });
  expect(refundPayments(till, sale, "60.00", CASH)).toEqual([
    { method: "credit", amount: "50.00" },
    { method: "cash", amount: "10.00" },
  ]);
});

test("a receipt number can be typed without its zeros, and without this till's prefix", () => {
  expect(["42", "t2-42", "T2-000042"].map((typed) => fullNumber(typed, "T1"))).toEqual([
    "T1-000042",
    "T2-000042",
    "T2-000042",
  ]);
});

test("cash for a card sale is pointed out, and cash that the sale brought in is not", async () => {
  const till = await openTill();
  till.ringUp({ price: "50" });
  const sale = await till.pay({ method: "cash", amount: "10" }, { method: "card", amount: "40" });
  expect(waysTurnedToCash(sale, [{ method: "cash", amount: "10.00" }])).toEqual([]);
  expect(waysTurnedToCash(sale, [{ method: "cash", amount: "10.01" }])).toMatchObject([{ method: "card" }]);
});
