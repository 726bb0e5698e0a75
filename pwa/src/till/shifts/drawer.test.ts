import { assert, expect, test } from "vitest";
import { formatsFor } from "../../language/format";
import { addLine } from "../bill/cart";
import { unlistedLine } from "../items/unlisted";
import { park, parkedBillsOf } from "../parked/parking";
import { openTill } from "../testing/openTill";
import { drawerOf, totalOf } from "./drawer";
import { closeShift, openShift, openShiftOf } from "./shift";
import { goodsOf } from "./shiftGoods";
import { shiftReport } from "./shiftReport";

async function tillWithFloat(openingFloat: string) {
  const till = await openTill();
  await openShift(till.engine, till.cashier, openingFloat);
  const shift = await openShiftOf(till.engine.db);
  assert(shift);
  till.shift = shift;
  return { till, shift };
}

test("the drawer expects what was kept, not what was tendered", async () => {
  const { till, shift } = await tillWithFloat("100");
  till.ringUp({ price: "700" });
  await till.pay({ method: "cash", amount: "700", tendered: "800" });
  till.ringUp({ price: "1500" });
  await till.pay({ method: "cash", amount: "1000" }, { method: "card", amount: "500" });

  const drawer = await drawerOf(till, shift);
  expect([totalOf(drawer, "cash"), totalOf(drawer, "card")].map(String)).toEqual(["1800", "500"]);
});

test("a shift's report names each tax that was charged and refunded, before anything is sent", async () => {
  const { till, shift } = await tillWithFloat("100");
  const taxes = [
    { name: "GST", percent: "5" },
    { name: "Deposit", perUnit: "0.15" },
  ];
  till.edit((cart) => addLine(cart, unlistedLine({ name: "Cans", price: "1.10", taxRate: "5", taxes, quantity: "3" })));
  const { id } = await till.pay({ method: "cash", amount: "3.92" });
  const payments = [{ method: "cash" as const, amount: "1.31" }];
  const lines = [{ line: 1, quantity: "1", restock: true }];
  const body = { saleId: id, reason: "Dented", lines, total: "1.31", payments, shiftId: shift.id };
  await till.engine.enqueue({ type: "sale.return", actor: till.cashier, body });

  const branch = { ...till.branch, currency: "USD" };
  const context = { branch, tillName: "", language: "en" as const, formats: formatsFor("en", branch) };
  const report = shiftReport(context, shift, await drawerOf(till, shift), await goodsOf(till, shift));
  expect(report.flatMap((row) => (row.kind === "text" ? `${row.text} ${row.figure}`.trim() : [])).slice(-6)).toEqual([
    "Taxes on sales",
    "GST 5% on 3.30 0.17",
    "Deposit 3 × $0.15 0.45",
    "Taxes on voids and returns",
    "GST 5% on 1.10 0.06",
    "Deposit 1 × $0.15 0.15",
  ]);
});

test("a held sale's cash has its own line, so the drawer still reconciles", async () => {
  const { till, shift } = await tillWithFloat("100");
  till.ringUp({ price: "40" });
  await till.pay({ method: "cash", amount: "40" });
  till.server.decide = ({ type }) => (type === "sale.post" ? { outcome: "held" } : {});
  await till.engine.syncOnce();

  const drawer = await drawerOf(till, shift);
  const cash = [totalOf(drawer, "cash", "sales"), totalOf(drawer, "cash", "held"), totalOf(drawer, "cash")];
  expect(cash.map(String)).toEqual(["0", "40", "140"]);
});

test("a void takes its sale's money out of the drawer, and an unanswered request for one does not", async () => {
  const { till, shift } = await tillWithFloat("100");
  for (const type of ["sale.void", "void.request"] as const) {
    till.ringUp({ price: "7" });
    const { id } = await till.pay({ method: "cash", amount: "7" });
    await till.engine.enqueue({
      type,
      actor: till.cashier,
      body: { saleId: id, reason: "Mistake", shiftId: shift.id },
    });
  }
  expect(String(totalOf(await drawerOf(till, shift), "cash"))).toBe("107");
});

test("a void from the back office comes out of the sale's own shift", async () => {
  const { till, shift } = await tillWithFloat("100");
  till.ringUp({ price: "7" });
  const sale = await till.pay({ method: "cash", amount: "7" });
  const refund = { ...sale, id: "void", kind: "void" as const, reason: "Mistake" };
  till.server.publish({ kind: "sale", data: { ...sale, status: "voided", refunds: [refund] } });
  await till.engine.syncOnce();
  expect(String(totalOf(await drawerOf(till, shift), "cash"))).toBe("100");
});

test("a payment that the back office reversed comes out of the shift that took it", async () => {
  const { till, shift } = await tillWithFloat("100");
  const payment = { method: "cash", amount: "500" } as const;
  const body = { ...payment, customerId: "customer", shiftId: shift.id };
  await till.engine.enqueue({ type: "account.payment", actor: till.cashier, body });
  till.server.publish({ kind: "shift", data: { id: shift.id, reversedPayments: [payment] } });
  await till.engine.syncOnce();
  expect(String(totalOf(await drawerOf(till, shift), "cash"))).toBe("100");
});

test("a supplier's payment leaves the drawer once, wherever it was made, and a reversed one comes back", async () => {
  const { till, shift } = await tillWithFloat("100");
  const body = { supplierId: "supplier", amount: "30", method: "cash", shiftId: shift.id } as const;
  const { id } = await till.engine.enqueue({ type: "supplier.payment", actor: till.cashier, body });
  expect(String(totalOf(await drawerOf(till, shift), "cash"))).toBe("70");
  const supplierPayments = [
    { id, amount: "30" },
    { id: "elsewhere", amount: "12" },
    { id: "reversal", amount: "-30" },
  ];
  till.server.publish({ kind: "shift", data: { id: shift.id, supplierPayments } });
  await till.engine.syncOnce();
  expect(String(totalOf(await drawerOf(till, shift), "cash"))).toBe("88");
});

test("each of the shop's own ways to pay has its own line", async () => {
  const { till, shift } = await tillWithFloat("100");
  till.ringUp({ price: "20" });
  await till.pay({ method: "other", way: "Wallet", amount: "15" }, { method: "other", amount: "5" });
  const body = { customerId: "customer", method: "other", way: "Wallet", amount: "7", shiftId: shift.id } as const;
  await till.engine.enqueue({ type: "account.payment", actor: till.cashier, body });

  const drawer = await drawerOf(till, shift);
  expect([totalOf(drawer, "Wallet"), totalOf(drawer, "other")].map(String)).toEqual(["22", "5"]);
});

test("an exchange moves only its difference, and a return with no receipt what it paid", async () => {
  const { till, shift } = await tillWithFloat("100");
  const line = { itemId: "shirt", quantity: "1", listPrice: "30", unitPrice: "30", taxRate: "0" };
  const settled = (total: string, amount: string) => ({
    reason: "Size",
    shiftId: shift.id,
    total,
    payments: [{ method: "cash" as const, amount }],
  });
  const swap = { saleId: "old", returned: [{ line: 1, quantity: "1", restock: true }], lines: [line] };
  const { engine, cashier: actor } = till;
  await engine.enqueue({ type: "sale.exchange", actor, body: { ...swap, ...settled("10", "10") } });
  await engine.enqueue({ type: "sale.exchange", actor, body: { ...swap, ...settled("-4", "4") } });
  const lines = [{ ...line, restock: true }];
  await engine.enqueue({ type: "return.unreceipted", actor, body: { lines, ...settled("30", "30") } });

  const drawer = await drawerOf(till, shift);
  const figures = (name: string) =>
    [totalOf(drawer, name, "sales"), totalOf(drawer, name, "refunds"), totalOf(drawer, name)].join(" ");
  expect([figures("cash"), figures("exchange")]).toEqual(["10 -34 76", "50 -50 0"]);
  expect([drawer.saleCount, String(drawer.salesTotal)]).toEqual([2, "60"]);
});

test("a parked bill outlives its shift, and is not in its sales", async () => {
  const { till, shift } = await tillWithFloat("100");
  till.ringUp({});
  await park(till, "");
  await closeShift(till.engine, till.cashier, shift, [{ method: "cash", amount: "100" }]);
  expect(await openShiftOf(till.engine.db)).toBeUndefined();
  expect((await drawerOf(till, shift)).saleCount).toBe(0);
  expect(await parkedBillsOf(till.engine.db)).toHaveLength(1);
});

test("a shift that a manager closed elsewhere is closed here too", async () => {
  const { till, shift } = await tillWithFloat("100");
  till.server.publish({ kind: "shift", data: { id: shift.id, closedAt: "2026-03-02T18:00:00Z" } });
  await till.engine.syncOnce();
  expect(await openShiftOf(till.engine.db)).toBeUndefined();
});
