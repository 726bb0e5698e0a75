import { expect, test } from "vitest";
import type { Change, Customer } from "../../api/wire";
import { deal, offer } from "../../offers/testing/baskets";
import { clearanceOf } from "../approval/clearance";
import { concernsOf } from "../approval/concerns";
import { billOf, changeLine, removeLine, stepQuantity } from "../bill/cart";
import type { Counter, Unlocked } from "../context";
import { billView } from "../customer-facing/views";
import { postExchange } from "../exchanges/postExchange";
import { park, parkedBillsOf, resume } from "../parked/parking";
import { postSale } from "../pay/postSale";
import { offered, tillWith } from "../testing/tillWith";

const TEA = { itemIds: ["tea"], count: 3 };
const threeForTwo = (terms = {}) =>
  offer({ name: "3 for 2", slots: [TEA], reward: { percent: "100", cheapest: 1 }, ...terms });
/** The fake server's clock starts at 09:30. */
const ENDS_SOON = { endsAt: "2026-03-02T09:31:00Z" };
const cash = (amount: string) => ({ payments: [{ method: "cash" as const, amount }] });

function customer(fields: Partial<Customer>): Change {
  const account = { creditLimit: "0", noCreditLimit: false, creditDays: 0, balance: "0", openInvoices: [] };
  const contact = { name: "Café", phone: "", email: "", address: "", archived: false };
  return { kind: "customer", data: { id: "cafe", ...contact, ...account, ...fields } };
}

test("a saving comes with the unit that completes a deal, and goes with it", async () => {
  const till = await tillWith(offered(threeForTwo()));

  till.scan("tea", "tea", "tea");
  expect(billOf(till, till.cart.get())).toMatchObject({
    total: "20.00",
    lines: [{ savings: [{ name: "3 for 2", amount: "10.00" }] }],
    offers: { uses: [{ times: 1, units: [{ line: 1, slot: 1, count: 3 }] }] },
  });

  till.edit((cart) => stepQuantity(cart, -1));
  expect(billOf(till, till.cart.get())).toMatchObject({ total: "20.00", offers: undefined });
});

test("the open bill follows offers as they are pulled", async () => {
  const till = await tillWith([]);
  const live = threeForTwo();
  till.scan("tea", "tea", "tea");

  await till.pull(...offered(live));
  expect(till.total()).toBe("20.00");
  await till.pull(...offered({ ...live, revision: 2, terms: { ...live.terms, archived: true } }));
  expect(till.total()).toBe("30.00");
});

test("a customer brings their group's prices and their exemptions, and takes them away again", async () => {
  const taxes = [
    { name: "GST", percent: "5" },
    { name: "PST", percent: "10" },
  ];
  const till = await tillWith([
    { kind: "tax_group", data: { id: "both", name: "Both", taxes, changes: [], archived: false } },
    customer({ customerGroup: "trade", exemptFrom: ["pst"] }),
    ...offered(offer({ prices: [{ itemId: "bun", price: "3.00" }], customerGroup: "Trade" })),
  ]);

  till.scan("bun");
  expect(till.total()).toBe("4.60");
  till.edit((cart) => ({ ...cart, customerId: "cafe" }));
  expect(till.total()).toBe("3.15");
  till.edit((cart) => ({ ...cart, customerId: undefined }));
  expect(till.total()).toBe("4.60");
});

test("an exchange gives back the stored share, and cites the offers on its new goods alone", async () => {
  const till = await tillWith(offered(threeForTwo()));
  till.scan("tea", "tea", "tea");
  const sale = await till.pay({ method: "cash", amount: "20.00" });
  const exchange = { sale, reason: "Stale", returned: [{ line: 1, quantity: "1", restock: false }], total: "6.67" };
  till.edit((cart) => ({ ...cart, exchange }));
  till.scan("tea", "tea", "tea", "tea", "tea");

  await postExchange(till, exchange, cash("33.33"));

  const [entry] = await till.engine.db.entriesOf("sale.exchange");
  expect(entry?.operation.body).toMatchObject({ total: "33.33", offers: { uses: [{ times: 1 }] } });
});

test("the total stands still once payment has begun, and says since when only if the offers have changed", async () => {
  const till = await tillWith(offered(threeForTwo(ENDS_SOON)));
  till.scan("tea", "tea", "tea");
  const back = till.cart.beginPayment(till.money);
  const inTime = await postSale(till, cash("20.00"));
  back();

  till.scan("tea", "tea", "tea");
  till.cart.beginPayment(till.money);
  till.wait(5);
  const late = await postSale(till, cash("20.00"));

  expect(inTime.operation.body.offers).not.toHaveProperty("pricedAt");
  expect(late.operation.body).toMatchObject({ total: "20.00", offers: { pricedAt: "2026-03-02T09:30:00.000Z" } });
});

test("an offer that starts during payment leaves the total alone", async () => {
  const till = await tillWith([]);
  till.scan("tea", "tea", "tea");
  till.cart.beginPayment(till.money);

  await till.pull(...offered(threeForTwo()));

  expect(billOf(till, till.cart.get())).toMatchObject({
    total: "30.00",
    offers: { uses: [], pricedAt: expect.any(String) },
  });
});

test("an exemption that is withdrawn during payment leaves the total alone, and the sale says since when", async () => {
  const taxes = [{ name: "GST", percent: "5" }];
  const till = await tillWith([
    { kind: "tax_group", data: { id: "both", name: "Both", taxes, changes: [], archived: false } },
    customer({ exemptFrom: ["GST"] }),
  ]);
  till.scan("bun");
  till.edit((cart) => ({ ...cart, customerId: "cafe" }));
  till.cart.beginPayment(till.money);

  await till.pull(customer({}));

  expect(billOf(till, till.cart.get())).toMatchObject({ total: "4.00", offers: { pricedAt: expect.any(String) } });
});

test("a bill is priced again after going back, after another scan, and when the time to pay has run out", async () => {
  const told = async () => {
    const till = await tillWith(offered(threeForTwo(ENDS_SOON)));
    till.scan("tea", "tea", "tea");
    const back = till.cart.beginPayment(till.money);
    till.wait(5);
    return { ...till, back };
  };
  const [left, added, slow] = await Promise.all([told(), told(), told()]);

  left.back();
  added.scan("cola");
  slow.wait(10);
  await expect(postSale(slow, cash("20.00"))).rejects.toThrow("The offers have changed");

  expect([left.total(), added.total(), slow.total()]).toEqual(["30.00", "32.00", "30.00"]);
  expect(await slow.engine.db.entriesOf("sale.post")).toEqual([]);
});

test("a part payment holds the total through a reload, and without one a reload prices the bill afresh", async () => {
  const totals = [];
  for (const payments of [cash("5.00").payments, []]) {
    const till = await tillWith(offered(threeForTwo(ENDS_SOON)));
    till.scan("tea", "tea", "tea");
    till.cart.beginPayment(till.money);
    till.edit((cart) => ({ ...cart, payments }));
    await till.cart.settled();
    till.wait(5);
    totals.push((await tillWith([], till.device)).total());
  }

  expect(totals).toEqual(["20.00", "30.00"]);
});

test("the cashier's limit is measured from the offer price, and a typed price gains nothing by a spend offer", async () => {
  const till = await tillWith(offered(threeForTwo(), offer({ minimumSpend: "40", reward: { percent: "50" } })));
  const concerns = () => concernsOf(till, till.cart.get().lines, billOf(till, till.cart.get())).map(({ kind }) => kind);
  till.scan("tea", "tea", "tea");

  till.edit((cart) => ({ ...cart, discount: { amount: "2.00" } }));
  expect(concerns()).toEqual([]);
  till.edit((cart) => ({ ...cart, discount: { amount: "2.01" } }));
  expect(concerns()).toEqual(["discount"]);

  till.edit((cart) => changeLine({ ...cart, discount: undefined }, 1, { quantity: "6", unitPrice: "9.00" }));
  expect([till.total(), concerns()]).toEqual(["27.00", []]);
  till.edit((cart) => changeLine(cart, 1, { unitPrice: "8.99" }));
  expect(concerns()).toEqual(["discount"]);
});

test("a fixed discount falls away when an offer leaves less than it", async () => {
  const till = await tillWith(offered(deal({ price: "3.00" }, { itemIds: ["tea", "cola"], count: 2 })));
  till.scan("tea");
  till.edit((cart) => changeLine({ ...cart, discount: { amount: "4.00" } }, 1, { discount: { amount: "5.00" } }));
  expect(till.total()).toBe("1.00");

  till.scan("cola");

  expect(till.total()).toBe("3.00");
});

test("an approval outlasts an offer that ends during payment, but not a bill that is priced again", async () => {
  const till = await tillWith(offered(threeForTwo(ENDS_SOON)));
  till.scan("tea", "tea", "tea");
  till.edit((cart) => ({ ...cart, discount: { percent: "20" } }));
  const back = till.cart.beginPayment(till.money);
  const byPin = { approver: { displayName: "Manager" } as Unlocked, reason: "", bill: billOf(till, till.cart.get()) };
  const isCleared = () => clearanceOf(till, till.cart.get(), { byPin }).isCleared;

  till.wait(5);
  till.cart.reprice(till.money);
  expect(isCleared()).toBe(true);
  back();
  expect(isCleared()).toBe(false);
});

test("a parked bill keeps its coupons but not its savings, and is priced afresh", async () => {
  const coupon = offer({ minimumSpend: "5", reward: { amount: "1.00" }, coupon: "HELLO" });
  const till = await tillWith(offered(threeForTwo(ENDS_SOON), coupon));
  till.scan("tea", "tea", "tea");
  till.edit((cart) => ({ ...cart, coupons: ["HELLO"] }));
  await park(till, "");
  till.wait(5);

  const bills = await parkedBillsOf(till.engine.db);
  await Promise.all(bills.map((parked) => resume(till, parked)));

  expect(bills[0]?.bill.lines[0]).not.toHaveProperty("savings");
  expect(till.total()).toBe("29.00");
});

test("a line that is removed leaves a trace at its full price, and a saving that moves leaves none", async () => {
  const till = await tillWith(offered(deal({ price: "3.00" }, { itemIds: ["tea", "cola"], count: 2 })));
  till.scan("tea", "cola");

  till.edit((cart) => removeLine(cart, 1));
  await till.pay({ method: "cash", amount: "2.00" });
  await till.cart.settled();

  const [trace] = await till.engine.db.entriesOf("bill.discard");
  const tea = { itemId: "tea", sku: "tea", name: "tea", taxRate: "0" };
  expect(trace?.operation.body.lines).toEqual([{ ...tea, quantity: "1", listPrice: "10.00", unitPrice: "10" }]);
});

test("the customer sees each offer by name, and what they saved", async () => {
  const spend = offer({ name: "Spend 30", minimumSpend: "30", reward: { amount: "2.00" } });
  const till = await tillWith(offered(threeForTwo(), spend));
  till.scan("tea", "tea", "tea");
  const { branch, money, formats } = till;
  const counter: Partial<Counter> = { branch, money, formats, unitOf: () => undefined };

  expect(billView(counter as Counter, till.cart.get())).toMatchObject({
    lines: [{ amount: "$30.00", savings: [{ label: "3 for 2", amount: "-$10.00" }] }],
    sums: [{ label: "Spend 30", amount: "-$2.00" }],
    headline: { amount: "$18.00" },
    saved: { label: "You saved", amount: "$12.00" },
  });
});
