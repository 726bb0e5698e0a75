import { expect, test } from "vitest";
import type { BillLine, Customer, Discount } from "../../api/wire";
import { billOf, changeLine } from "../bill/cart";
import type { Unlocked } from "../context";
import { accountOf } from "../customers/account";
import { searchCustomers } from "../customers/customers";
import { openTill } from "../testing/openTill";
import { clearanceOf } from "./clearance";
import { concernsOf, expiredItemIdsOf } from "./concerns";

type Till = Awaited<ReturnType<typeof openTill>>;

async function concernsAt(till: Till) {
  const cart = till.cart.get();
  const account = await accountOf(till.engine.db, cart.customerId);
  return concernsOf(till, cart.lines, billOf(till, cart), account).map(({ kind, needs }) => `${kind}: ${needs}`);
}

function aCustomer(fields: Partial<Customer>): Customer {
  const contact = { phone: "", email: "", address: "" };
  const credit = { creditLimit: "500", noCreditLimit: false, creditDays: 30, balance: "450", openInvoices: [] };
  return { id: "cafe", name: "Corner Café", ...contact, ...credit, archived: false, ...fields };
}

async function tillWith(customer: Partial<Customer>) {
  const till = await openTill();
  till.server.publish({ kind: "customer", data: aCustomer(customer) });
  await till.engine.syncOnce();
  return till;
}

function putOnCredit(till: Till, price: string, amount = price) {
  till.ringUp({ price });
  till.edit((cart) => ({ ...cart, customerId: "cafe", payments: [{ method: "credit", amount }] }));
}

test.each<[string, string, Partial<BillLine>, Discount | undefined, string[]]>([
  ["10% is the cashier's own", "100.00", { discount: { percent: "10" } }, undefined, []],
  ["10% off 0.05 is too, though it rounds to 0.01", "0.05", { discount: { percent: "10" } }, undefined, []],
  ["10.01% needs a manager", "100.00", { discount: { percent: "10.01" } }, undefined, ["discount: store_manager"]],
  ["10.01 off needs a manager", "100.00", { discount: { amount: "10.01" } }, undefined, ["discount: store_manager"]],
  ["a typed price of half needs a manager", "100.00", { unitPrice: "50.00" }, undefined, ["discount: store_manager"]],
  [
    "10% twice needs a manager",
    "100.00",
    { discount: { percent: "10" } },
    { percent: "10" },
    ["discount: store_manager"],
  ],
  ["more than half needs the Owner", "100.00", {}, { percent: "51" }, ["discount: super_admin"]],
])("with a cap of ten percent, %s", async (_name, price, change, discount, expected) => {
  const till = await openTill();
  till.ringUp({ price });
  till.edit((cart) => ({ ...changeLine(cart, 1, change), discount }));
  expect(await concernsAt(till)).toEqual(expected);
});

test.each([
  ["500", "450", "50", []],
  ["500", "450", "70", ["over_limit: store_manager"]],
  ["0", "0", "0.01", ["over_limit: store_manager"]],
])("only the credit part counts: limit %s, owed %s, credit %s", async (creditLimit, balance, credit, expected) => {
  const till = await tillWith({ creditLimit, balance });
  putOnCredit(till, "120", credit);
  expect(await concernsAt(till)).toEqual(expected);
});

test("a till counts its own unsent credit sales, and each only once after it syncs", async () => {
  const till = await tillWith({});
  putOnCredit(till, "40");
  await till.pay({ method: "credit", amount: "40" });
  putOnCredit(till, "40");
  expect(await concernsAt(till)).toEqual(["over_limit: store_manager"]);

  till.server.publish({ kind: "customer", data: aCustomer({ balance: "490" }) });
  await till.engine.syncOnce();
  expect((await accountOf(till.engine.db, "cafe"))?.balance.toFixed()).toBe("490");
});

test("an overdue invoice stops credit until it is paid, even offline", async () => {
  const invoice = { id: "old", number: "1", issuedOn: "2026-01-01", dueOn: "2026-01-31", owed: "20" };
  const till = await tillWith({ balance: "20", openInvoices: [invoice] });
  putOnCredit(till, "5");
  expect(await concernsAt(till)).toEqual(["overdue: store_manager"]);

  const body = { customerId: "cafe", method: "cash", amount: "20" } as const;
  await till.engine.enqueue({ type: "account.payment", actor: till.cashier, body });
  expect(await concernsAt(till)).toEqual([]);
});

test("once only expired stock is left, a till that has synced asks for a manager", async () => {
  const till = await openTill();
  till.server.publish({ kind: "shelf_life", data: { id: "milk", lastSellableOn: "2026-03-02" } });
  await till.engine.syncOnce();
  till.ringUp({ id: "milk" });
  const on = async (day: string) =>
    concernsAt({ ...till, expiredItemIds: await expiredItemIdsOf(till.engine.db, day) });
  expect(await on("2026-03-02")).toEqual([]);
  expect(await on("2026-03-03")).toEqual(["expired: store_manager"]);
});

test("a PIN given for a discount covers credit within the limit, but not credit past it or one more item", async () => {
  const till = await tillWith({});
  till.ringUp({ price: "100.00" });
  till.edit((cart) => ({ ...cart, discount: { percent: "20" } }));
  const byPin = { approver: { displayName: "Manager" } as Unlocked, reason: "", bill: billOf(till, till.cart.get()) };
  const facts = { byPin, account: await accountOf(till.engine.db, "cafe") };
  const withCredit = (amount: string) =>
    clearanceOf(till, { ...till.cart.get(), customerId: "cafe", payments: [{ method: "credit", amount }] }, facts);

  expect(withCredit("50.00")).toMatchObject({ isCleared: true, grounds: { creditOverride: undefined } });
  expect(withCredit("50.01").isCleared).toBe(false);
  till.ringUp({ price: "100.00" });
  expect(withCredit("50.00").isCleared).toBe(false);
});

test("a customer is found by name or by phone, however either is written", () => {
  const customers = [aCustomer({ phone: "+1 (555) 010-2030" }), aCustomer({ id: "gone", archived: true })];
  const find = (query: string) => searchCustomers(customers, query).map(({ id }) => id);
  expect(["cafe cor", "5550102", "010 20", "999"].map(find)).toEqual([["cafe"], ["cafe"], ["cafe"], []]);
});
