import { expect, test } from "vitest";
import type { Offer } from "../../api/wire";
import { deal, offer } from "../../offers/testing/baskets";
import { offered, tillWith } from "../testing/tillWith";
import { hintFor } from "./hints";

const teas = (count: number) => ({ itemIds: ["tea"], count });

/** The hint after each scan. */
async function hints(offers: Offer[], ...ids: string[]) {
  const till = await tillWith(offered(...offers));
  return ids.map((id) => {
    till.scan(id);
    const atTill = till.cart.pricer.get()?.offers;
    const hint = atTill && hintFor(atTill, till.cart.get());
    return hint && (hint.kind === "oneMore" ? `${hint.item} saves ${hint.amount}` : `${hint.amount} more`);
  });
}

test("the till says when one more would complete a deal, and only then", async () => {
  const threeForTwo = deal({ percent: "100", cheapest: 1 }, teas(3));

  expect(await hints([threeForTwo], ...Array(5).fill("tea"))).toEqual([
    undefined,
    "tea saves 10.00",
    undefined,
    undefined,
    "tea saves 10.00",
  ]);
});

test("it names something for the slot that is still empty", async () => {
  const meal = deal({ price: "13.00" }, teas(1), { itemIds: ["bun"], count: 1 }, { categoryIds: ["drinks"], count: 1 });

  expect(await hints([meal], "tea", "bun", "cola")).toEqual([undefined, "cola saves 3.00", undefined]);
});

test("it is silent about a deal that saves nothing, or less than the one that has those units", async () => {
  expect(await hints([deal({ price: "20.00" }, teas(2))], "tea")).toEqual([undefined]);
  expect(await hints([deal({ price: "12.00" }, teas(2)), deal({ price: "25.00" }, teas(3))], "tea", "tea")).toEqual([
    "tea saves 8.00",
    undefined,
  ]);
});

test("one more may reach a quantity price", async () => {
  const fromThree = offer({ prices: [{ itemId: "tea", price: "9.00", fromQuantity: "3" }] });

  expect(await hints([fromThree], "tea", "tea", "tea")).toEqual([undefined, "tea saves 3.00", undefined]);
});

test("a little more reaches a spend offer, if that is better than the one already reached", async () => {
  const spend = (minimumSpend: string, amount: string) => offer({ minimumSpend, reward: { amount } });

  expect(await hints([spend("25", "3.00"), spend("35", "2.00")], "tea", "tea", "tea")).toEqual([
    undefined,
    "5.00 more",
    undefined,
  ]);
});
