import Dexie from "dexie";
import { expect, test, vi } from "vitest";
import type { DataOf, Payment, Policy } from "../../api/wire";
import { cardIdOf, keyOf } from "../../cards/cardKey";
import { formatsFor } from "../../language/format";
import { decimal } from "../../money/money";
import { BY_CARD } from "../../money/payments";
import { aBranch } from "../../sync/testing/samples";
import { EMPTY_CART } from "../bill/cart";
import { whyNotParked } from "../parked/parking";
import { cardsKept, turnsIntoMoney } from "../returns/asPaid";
import { CASH, refundPayments } from "../returns/refund";
import { saleById } from "../sales/findSales";
import { drawerOf } from "../shifts/drawer";
import { goodsOf } from "../shifts/shiftGoods";
import { shiftReport } from "../shifts/shiftReport";
import { openTill } from "../testing/openTill";
import { concernOf, payableOf } from "./drawing";
import { lastKnown, lookUp } from "./lookUp";
import { paymentInPoints, pointsOf, pointsToPay } from "./points";

const key = await keyOf("ABCDEFGH12345678");
const cardId = await cardIdOf(key);
const byCard = (amount: string): Payment => ({ ...BY_CARD, giftCard: key, reference: "5678", amount });
const cash = (amount: string): Payment => ({ method: "cash", amount });

async function tillUnder(policy: Partial<Policy> = {}) {
  const till = await openTill({ policy: { ...aBranch().policy, ...policy } });
  const fresh = async (id: string) => (await saleById(till, id)) ?? expect.unreachable();
  return Object.assign(till, {
    fresh,
    addCard: (amount: string) => till.edit((before) => ({ ...before, cards: [{ code: key, amount }] })),
    async sell(price: string, payments: Payment[], customerId?: string, quantity = "1") {
      till.ringUp({ price, taxRate: "0" });
      till.edit((before) => ({ ...before, customerId, lines: before.lines.map((line) => ({ ...line, quantity })) }));
      return fresh((await till.pay(...payments)).id);
    },
    async takeBack(saleId: string, quantity: string, total: string) {
      const payments = refundPayments(till, await fresh(saleId), total, CASH);
      const body = { saleId, reason: "Not wanted", lines: [{ line: 1, quantity, restock: true }], total, payments };
      await till.engine.enqueue({ type: "sale.return", actor: till.cashier, body });
      return payments;
    },
    balance: async () => (await lastKnown(till, cardId))?.balance.toFixed(2),
    points: async () => (await pointsOf(till, "ana"))?.balance.toNumber(),
  });
}

async function withCardOf(amount: string, policy?: Partial<Policy>) {
  const till = await tillUnder(policy);
  till.addCard(amount);
  return Object.assign(till, { cardSale: await till.pay(cash(amount)) });
}

test("a card is outside the bill's discount, is paid for with money, and cannot be parked", async () => {
  const till = await tillUnder();
  till.ringUp({ price: "10.00", taxRate: "20" });
  till.addCard("50.00");
  till.edit((before) => ({ ...before, discount: { percent: "10" } }));
  expect(payableOf(till, till.cart.get()).toFixed(2)).toBe("10.80");
  expect(whyNotParked(till.cart.get())).toBe("sellsCard");
  expect(await till.pay(cash("60.80"))).toMatchObject({ total: "60.80", tax: "1.80", cashRounding: "0.00" });
});

test("a card that paid part of a cleared bill is whole, and one taken off a bill leaves a trace", async () => {
  const till = await withCardOf("50.00");
  till.ringUp({ price: "40.00" });
  till.addCard("5.00");
  till.edit((before) => ({ ...before, payments: [byCard("30.00")] }));
  till.edit(() => EMPTY_CART);
  await till.cart.settled();
  const [trace] = await till.engine.db.entriesOf("bill.discard");
  expect(trace?.operation.body).toMatchObject({ payments: [], lines: [{}, { name: "Gift card *5678" }] });
  expect(await till.balance()).toBe("50.00");
});

test("offline, the limit counts all that the till has taken from the card, this bill included", async () => {
  const till = await withCardOf("50.00", { offlineCardLimit: "25" });
  await till.sell("15.00", [byCard("15.00")]);
  const holding = (await lastKnown(till, cardId)) ?? expect.unreachable();
  expect(holding.balance.toFixed(2)).toBe("35.00");
  expect(concernOf(till, holding, [], "10.00")).toBeUndefined();
  expect(concernOf(till, holding, [byCard("0.01")], "10.00")).toBe("overOfflineLimit");
  expect(concernOf(till, { ...holding, expiresOn: "2026-03-01" }, [], "1.00")).toBe("expired");
});

test("online, unsent work goes first, what is held still counts, and there is no limit", async () => {
  const till = await tillUnder({ offlineCardLimit: "0" });
  await till.sell("15.00", [byCard("15.00")]);
  till.server.decide = () => ({ outcome: "held" });
  till.server.fault = ({ path }, next) => (path === key ? till.server.answer({ balance: "40.00" }) : next());
  expect(await lookUp(till, key)).toEqual({ balance: decimal("25") });
  till.server.fault = () => Promise.reject(new Error("The line is down"));
  expect(await lookUp(till, key)).toBe("unreachable");
});

test("a sync that ends while a balance is being read does not count the till's own work twice", async () => {
  const till = await withCardOf("50.00", { spendPerPoint: "1" });
  const { cards } = till.engine.db;
  function syncDuringNextRead(card: DataOf<"card">) {
    till.server.publish({ kind: "card", data: card });
    const readAfterSync = () => till.engine.syncOnce().then(() => card);
    vi.spyOn(cards, "get").mockImplementationOnce(() => Dexie.Promise.resolve(readAfterSync()));
  }

  syncDuringNextRead({ id: cardId, ending: "5678", balance: "50.00", stopped: false });
  expect(await till.balance()).toBe("50.00");

  await till.sell("7.00", [cash("7.00")], "ana");
  syncDuringNextRead({ id: "points", customerId: "ana", ending: "", balance: "7", stopped: false });
  expect(await till.points()).toBe(7);
});

test("a refund goes back to the card that paid, and money for it needs the Owner", async () => {
  const till = await withCardOf("50.00");
  const sale = await till.sell("10.00", [byCard("25.00"), cash("15.00")], undefined, "4");
  expect(turnsIntoMoney(sale, "10.00", [cash("10.00")])).toBe(false);
  expect(turnsIntoMoney(sale, "20.00", [cash("20.00")])).toBe(true);
  expect(await till.takeBack(sale.id, "2", "20.00")).toMatchObject([{ cardId, amount: "20.00" }]);
  expect(await till.takeBack(sale.id, "2", "20.00")).toMatchObject([{ cardId, amount: "5.00" }, cash("15.00")]);
  expect(await till.balance()).toBe("50.00");
  expect(cardsKept(await till.fresh(till.cardSale.id))).toMatchObject([{ cardId, amount: decimal("50") }]);
});

test("21.90 earns 2 points at one for each 10.00, and four refunds of 5.00 leave 1, 1, 0 and 0", async () => {
  const till = await tillUnder({ spendPerPoint: "10" });
  const sale = await till.sell("5.00", [cash("21.90")], "ana", "4.38");
  const left = [await till.points()];
  for (const _refund of [1, 2, 3, 4]) {
    await till.takeBack(sale.id, "1", "5.00");
    left.push(await till.points());
  }
  expect(left).toEqual([2, 1, 1, 0, 0]);
});

test("a card of 100.00 that is bought and then spent earns 100 points, and what points paid goes back to them", async () => {
  const till = await tillUnder({ spendPerPoint: "1" });
  till.addCard("100.00");
  till.edit((before) => ({ ...before, customerId: "ana" }));
  await till.pay(cash("100.00"));
  await till.sell("100.00", [byCard("100.00")], "ana");
  expect(await till.points()).toBe(100);

  const inPoints = paymentInPoints(till.money, "0.05", decimal("80"), decimal("6"));
  const sale = await till.sell("3.00", [inPoints, cash("2.00")], "ana", "2");
  expect(await till.points()).toBe(22);
  expect(await till.takeBack(sale.id, "1", "3.00")).toMatchObject([{ points: 60, amount: "3.00" }]);
  expect(await till.points()).toBe(82);
});

test("a branch with no points shows none, and the last point is not wasted unasked", async () => {
  const till = await tillUnder();
  expect(await till.points()).toBeUndefined();
  expect(pointsToPay(till.money, "1", decimal("4.50"))).toEqual({ most: decimal("5"), usual: decimal("4") });
});

test("a shift's report keeps sales, cards sold, cards spent and money apart", async () => {
  const till = await tillUnder();
  const shift = { id: "shift", openingFloat: "0", opened: { at: "2026-03-02T09:00:00Z", by: "Cashier" } };
  till.shift = shift;
  till.addCard("50.00");
  await till.pay(cash("50.00"));
  await till.sell("40.00", [byCard("30.00"), cash("10.00")]);
  const context = { ...till, tillName: "Till", language: "en" as const, formats: formatsFor("en-US", till.branch) };
  const slip = shiftReport(context, shift, await drawerOf(till, shift), await goodsOf(till, shift));
  const text = slip.map((row) => (row.kind === "text" ? `${row.text} ${row.figure}` : "")).join("|");
  expect(text).toContain("Sales (1) $40.00|Gift cards sold 50.00|Money taken, less refunds 60.00");
  expect(text).toMatch(/Gift card \|Sales 30\.00(?!\|Expected)/);
});
