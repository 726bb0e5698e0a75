import { assert, expect, test } from "vitest";
import type { Payment } from "../../api/wire";
import { formatsFor } from "../../language/format";
import { saleReceipt } from "../../receipts/receipts";
import { OpenCart } from "../bill/OpenCart";
import { accountOf } from "../customers/account";
import { whyNotParked } from "../parked/parking";
import { CASH, refundPayments } from "../returns/refund";
import { saleById, salesOf } from "../sales/findSales";
import { mayReturn, mayVoid } from "../sales/standing";
import type { TillSale } from "../sales/tillSale";
import { openTill } from "../testing/openTill";
import { postExchange } from "./postExchange";

type Till = Awaited<ReturnType<typeof openTill>>;

const cash = (amount: string): Payment => ({ method: "cash", amount });
const credit = (amount: string): Payment => ({ method: "credit", amount });

/** One unit of the sale's first line comes back against a coat. */
function begin(till: Till, sale: TillSale, coatPrice: string) {
  const returned = [{ line: 1, quantity: "1", restock: true }];
  const exchange = { sale, reason: "Wrong size", returned, total: "40.00" };
  till.edit((cart) => ({ ...cart, exchange }));
  till.ringUp({ id: "coat", name: "Coat", price: coatPrice, taxRate: "0" });
  return exchange;
}

function sellShirts(till: Till, count: number, payment: Payment) {
  for (let sold = 0; sold < count; sold++) {
    till.ringUp({ id: "shirt", name: "Shirt", price: "40.00", taxRate: "0" });
  }
  return till.pay(payment);
}

async function tillWithCustomer() {
  const till = await openTill();
  const contact = { id: "cafe", name: "Corner Café", phone: "", email: "", address: "", archived: false };
  const terms = { creditLimit: "500", noCreditLimit: false, creditDays: 30, balance: "0", openInvoices: [] };
  till.server.publish({ kind: "customer", data: { ...contact, ...terms } });
  await till.engine.syncOnce();
  till.edit((cart) => ({ ...cart, customerId: "cafe" }));
  return till;
}

function lastRowsOf(till: Till, sale: TillSale): string[] {
  const context = {
    branch: till.branch,
    tillName: "",
    language: "en" as const,
    formats: formatsFor("en-US", till.branch),
  };
  const rows = saleReceipt(context, sale, false).flatMap((row) =>
    row.kind === "text" && row.figure ? `${row.text} ${row.figure}` : [],
  );
  return rows.slice(rows.findIndex((row) => row.startsWith("1 × Shirt")));
}

test.each([
  ["100.00", [cash("60.00")], "60.00", ["To pay $60.00", "Cash 60.00"]],
  ["40.00", [], "0.00", ["To pay $0.00"]],
  ["24.98", [cash("15.00")], "-15.02", ["Refund $15.02", "Cash rounding -0.02", "Cash 15.00"]],
])("a shirt of 40.00 for a coat of %s moves only the difference", async (price, payments, total, rows) => {
  const till = await openTill({ cashStep: "0.05" });
  const made = await postExchange(till, begin(till, await sellShirts(till, 1, cash("40.00")), price), { payments });
  const [entry] = await till.engine.db.entriesOf("sale.exchange");
  expect(entry?.operation.body).toMatchObject({ total, payments, number: made.number });
  expect(lastRowsOf(till, made)).toEqual(["1 × Shirt -40.00", ...rows]);
});

test("offline, exchanged goods cannot come back again, and the new sale can be returned but not voided", async () => {
  const till = await openTill();
  const old = await sellShirts(till, 1, cash("40.00"));
  await postExchange(till, begin(till, old, "100.00"), { payments: [cash("60.00")] });

  const sales = await salesOf(till, { from: old.businessDay, to: old.businessDay });
  expect(sales.map((sale) => [sale.total, mayReturn(sale), mayVoid(sale)]).sort()).toEqual([
    ["100.00", true, false],
    ["40.00", false, false],
  ]);
  await expect(postExchange(till, begin(till, old, "40.00"), { payments: [] })).rejects.toThrow("have come back");
});

test("once the server's sale shows an exchange, its units are not counted a second time", async () => {
  const till = await openTill();
  const old = await sellShirts(till, 2, cash("80.00"));
  const { id, number, occurredAt } = await postExchange(till, begin(till, old, "40.00"), { payments: [] });
  const refund = { id: "its return", exchangeId: id, number, occurredAt, actorName: "", reason: "", total: "40.00" };
  const lines = old.lines.map((line) => ({ ...line, returned: { quantity: "1", total: "40.00", tax: "0.00" } }));
  till.server.publish({ kind: "sale", data: { ...old, lines, refunds: [{ ...refund, kind: "return" }] } });
  await till.engine.syncOnce();
  expect((await saleById(till, old.id))?.lines[0]?.returned?.quantity).toBe("1");
});

test.each([
  ["100.00", credit("60.00"), "100.00"],
  ["100.00", cash("60.00"), "40.00"],
  ["25.00", credit("15.00"), "25.00"],
])("an unpaid shirt's debt moves on to a coat of %s, and never turns into cash", async (price, payment, owed) => {
  const till = await tillWithCustomer();
  const old = await sellShirts(till, 1, credit("40.00"));
  const { id } = await postExchange(till, begin(till, old, price), { payments: [payment] });
  const balance = async () => (await accountOf(till.engine.db, "cafe"))?.balance.toFixed(2);
  expect(await balance()).toBe(owed);

  const made = await saleById(till, id);
  assert(made);
  const payments = refundPayments(till, made, price, CASH);
  expect(payments[0]).toEqual(credit(owed));
  const body = {
    saleId: id,
    reason: "Unwanted",
    lines: [{ line: 1, quantity: "1", restock: true }],
    total: price,
    payments,
  };
  await till.engine.enqueue({ type: "sale.return", actor: till.cashier, body });
  expect(await balance()).toBe("0.00");
});

test("an exchange that has been begun survives a reload, and cannot be parked", async () => {
  const till = await openTill();
  const exchange = begin(till, await sellShirts(till, 1, cash("40.00")), "100.00");
  await expect.poll(async () => (await OpenCart.load(till.engine)).get().exchange).toEqual(exchange);
  expect(whyNotParked(till.cart.get())).toBe("exchange");
});
