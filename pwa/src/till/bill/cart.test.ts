import { expect, onTestFinished, test, vi } from "vitest";
import { besidesPrices, price } from "../../money/pricing";
import { anItem } from "../../sync/testing/samples";
import { park, parkedBillsOf, resume } from "../parked/parking";
import { openTill } from "../testing/openTill";
import { addLine, billOf, changeLine, lineFor, removeLine, stepQuantity } from "./cart";
import { OpenCart } from "./OpenCart";

const cash = (amount: string) => ({ method: "cash" as const, amount });

test("one more of the same joins its line, unless that line is reduced", async () => {
  const till = await openTill();
  till.ringUp({});
  till.ringUp({});
  till.edit((cart) => changeLine(cart, 1, { discount: { percent: "5" } }));
  till.ringUp({});
  expect(till.cart.get().lines.map((line) => line.quantity)).toEqual(["2", "1"]);
});

test("a deposit and an exemption are shown apart, and the deposit is not among the tax in the prices", async () => {
  const { money } = await openTill();
  const bottle = (exempt: boolean) => {
    const taxes = [
      { name: "VAT", percent: "20", exempt },
      { name: "Deposit", perUnit: "0.20", onTop: true },
    ];
    const totals = price(money, true, [{ quantity: "1", unitPrice: "2.40", taxRate: "20", taxes }]);
    const { charges, relief } = besidesPrices(totals);
    return [charges, relief, totals.tax.minus(totals.onTop), totals.total].map((amount) => money.text(amount));
  };
  expect(bottle(false)).toEqual(["0.20", "0.00", "0.40", "2.60"]);
  expect(bottle(true)).toEqual(["0.20", "-0.40", "0.00", "2.20"]);
});

test("two boxes of six and a piece at 0.40 come to 5.20", async () => {
  const till = await openTill();
  const pack = { name: "Box", size: "6" };
  const item = anItem({ price: "0.40", packs: [pack] });
  for (const scan of [{ item, pack }, { item }, { item, pack }]) {
    till.edit((cart) => addLine(cart, lineFor(till.money, scan)));
  }
  const lines = [{ quantity: "2", packSize: "6" }, { quantity: "1" }];
  expect(billOf(till, till.cart.get())).toMatchObject({ total: "5.20", lines });
});

test("a price label is charged exactly, and a weight label at the price per kilogram", async () => {
  const { money, ...till } = await openTill();
  const totalOf = (price: string, label: object) =>
    billOf({ ...till, money }, addLine(till.cart.get(), lineFor(money, { item: anItem({ price }), ...label }))).total;
  expect(totalOf("12.90", { quantity: "0.750" })).toBe("9.68");
  expect(totalOf("99.00", { quantity: "0.027", gross: "2.65" })).toBe("2.65");
});

test("a fixed discount that has outgrown its line is taken off", async () => {
  const till = await openTill();
  till.ringUp({ price: "5.00" });
  till.edit((cart) => changeLine(cart, 1, { quantity: "2", discount: { amount: "6.00" } }));
  till.edit((cart) => stepQuantity(cart, -1));
  expect(billOf(till, till.cart.get()).total).toBe("5.00");
});

test("removing a line selects the one that takes its place, or else the last", async () => {
  const till = await openTill();
  for (const id of ["tea", "jam", "ham"]) {
    till.ringUp({ id });
  }
  expect([1, 3].map((key) => removeLine(till.cart.get(), key).selected)).toEqual([2, 2]);
});

test("the open cart survives a restart, and cannot be paid in two tabs", async () => {
  const first = await openTill();
  first.ringUp({});
  await expect.poll(async () => (await OpenCart.load(first.engine)).get()).toEqual(first.cart.get());

  const second = await openTill({}, first.device);
  await first.pay(cash("5.00"));
  await expect(second.pay(cash("5.00"))).rejects.toMatchObject({ name: "ConstraintError" });
  expect(await first.engine.db.outbox.count()).toBe(1);
});

test("a scan that arrives while a sale is being stored starts the next bill", async () => {
  const till = await openTill();
  till.ringUp({ id: "tea" });
  const paying = till.pay(cash("5.00"));
  till.ringUp({ id: "jam" });
  expect((await paying).lines).toMatchObject([{ itemId: "tea" }]);
  expect(till.cart.get().lines).toMatchObject([{ itemId: "jam" }]);
});

test("resuming a parked bill brings back its request for approval, and parks the open one", async () => {
  const till = await openTill();
  till.ringUp({ id: "tea" });
  till.edit((cart) => ({ ...cart, requestId: "request" }));
  await park(till, "Blue coat");
  till.ringUp({ id: "jam" });

  for (const parked of await parkedBillsOf(till.engine.db)) {
    await resume(till, parked);
  }
  expect(till.cart.get()).toMatchObject({ lines: [{ itemId: "tea" }], requestId: "request" });
  expect(await parkedBillsOf(till.engine.db)).toMatchObject([{ bill: { lines: [{ itemId: "jam" }] } }]);
});

test("a resumed bill keeps its name when another is resumed over it", async () => {
  const till = await openTill();
  for (const label of ["Blue coat", "Red hat"]) {
    till.ringUp({});
    await park(till, label);
  }
  for (const parked of await parkedBillsOf(till.engine.db)) {
    await resume(till, parked);
  }
  const labels = (await parkedBillsOf(till.engine.db)).map(({ bill }) => bill.label);
  expect([...labels, till.cart.get().label].sort()).toEqual(["Blue coat", "Red hat"]);
});

test("a page that is being left writes its cart without waiting to draw it", async () => {
  const till = await openTill();
  vi.stubGlobal("setTimeout", () => 0);
  vi.stubGlobal("addEventListener", (event: string, listener: () => void) => event === "beforeunload" && listener());
  onTestFinished(() => void vi.unstubAllGlobals());
  till.ringUp({});
  await expect.poll(async () => (await OpenCart.load(till.engine)).get().lines).toHaveLength(1);
});
