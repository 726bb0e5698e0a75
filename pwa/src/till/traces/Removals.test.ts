import { expect, test } from "vitest";
import { changeLine, EMPTY_CART, removeLine, stepQuantity } from "../bill/cart";
import { OpenCart } from "../bill/OpenCart";
import { park, parkedBillsOf, resume } from "../parked/parking";
import { openTill } from "../testing/openTill";

type Till = Awaited<ReturnType<typeof openTill>>;

async function tillWith(...names: string[]) {
  const till = await openTill();
  for (const name of names) {
    till.ringUp({ id: name, name, price: "4" });
  }
  return till;
}

async function discardsOf({ engine, cart }: Pick<Till, "engine" | "cart">) {
  await cart.settled();
  return (await engine.db.entriesOf("bill.discard")).map(({ operation: { actorId, body } }) => {
    const goods = body.lines.map(({ quantity, name, unitPrice }) => `${quantity} ${name} at ${unitPrice}`);
    const paid = body.payments?.map(({ amount }) => `paid ${amount}`) ?? [];
    return `${actorId} ${body.cleared ? "cleared" : "removed"} ${[...goods, ...paid].join(", ")}`;
  });
}

test("three items, two removed, 5.00 taken and the bill cleared leave one trace of it all", async () => {
  const till = await tillWith("Tea", "Jam", "Rice");
  till.edit((cart) => removeLine(cart, 1));
  till.edit((cart) => removeLine(cart, 2));
  till.edit((cart) => ({ ...cart, payments: [{ method: "cash", amount: "5.00" }] }));
  till.edit(() => EMPTY_CART);
  expect(await discardsOf(till)).toEqual(["cashier cleared 1 Tea at 4, 1 Jam at 4, 1 Rice at 4, paid 5.00"]);
});

test("a quantity that is stepped down is one line, sent after the sale and not counted as waiting", async () => {
  const till = await tillWith("Tea", "Tea", "Tea");
  till.edit((cart) => stepQuantity(cart, -1));
  till.edit((cart) => stepQuantity(cart, -1));
  expect(await discardsOf(till)).toEqual([]);

  await till.pay({ method: "cash", amount: "4" });
  expect(await discardsOf(till)).toEqual(["cashier removed 2 Tea at 4"]);
  expect(till.engine.status.get()).toMatchObject({ pending: 2, pendingTraces: 1 });
});

test("selling, parking and resuming remove nothing, and throwing a parked bill away does", async () => {
  const till = await tillWith("Tea");
  await till.pay({ method: "cash", amount: "4" });
  till.ringUp({ name: "Jam", price: "3" });
  await park(till, "");
  for (const parked of await parkedBillsOf(till.engine.db)) {
    await resume(till, parked);
  }
  expect(await discardsOf(till)).toEqual([]);

  till.edit(() => EMPTY_CART);
  expect(await discardsOf(till)).toEqual(["cashier cleared 1 Jam at 3"]);
});

test("after a crash, a removal is sent once, in the name of who made it", async () => {
  const till = await tillWith("Tea", "Jam");
  till.edit((cart) => removeLine(cart, 1));
  await till.cart.settled();

  await (await OpenCart.load(till.engine)).settled();
  const cart = await OpenCart.load(till.engine);
  expect(await discardsOf({ ...till, cart })).toEqual(["cashier removed 1 Tea at 4"]);
  expect(cart.get().lines).toHaveLength(1);
});

test("two people who work on one bill each answer for their own removals", async () => {
  const till = await tillWith("Tea", "Jam", "Rice");
  till.edit((cart) => removeLine(cart, 1));
  const lock = till.cart.handTo({ id: "relief", displayName: "Relief" });
  till.edit((cart) => removeLine(cart, 2));
  lock();
  expect((await discardsOf(till)).sort()).toEqual(["cashier removed 1 Tea at 4", "relief removed 1 Jam at 4"]);
});

test("marking a line down first does not hide its worth", async () => {
  const till = await tillWith("Tea");
  till.edit((cart) => changeLine(cart, 1, { unitPrice: "0.01", discount: { percent: "100" } }));
  till.edit((cart) => removeLine(cart, 1));
  expect(await discardsOf(till)).toEqual(["cashier cleared 1 Tea at 4"]);
});

test.each([
  ["something that is not in the catalogue", {}],
  ["an item that has no price of its own", undefined],
])("lowering the amount of %s is a removal", async (_, unlisted) => {
  const till = await tillWith("Flowers");
  till.edit((cart) => changeLine(cart, 1, { unlisted }));
  till.edit((cart) => changeLine(cart, 1, { listPrice: "1", unitPrice: "1" }));
  await park(till, "");
  expect(await discardsOf(till)).toEqual(["cashier removed 1 Flowers at 3"]);
});
