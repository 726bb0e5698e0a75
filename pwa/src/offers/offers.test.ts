import { describe, expect, test } from "vitest";
import { vectors } from "../api/vectors";
import type { Offer, OfferTerms } from "../api/wire";
import { Basket } from "./Basket";
import { Coins } from "./Coins";
import { momentAt, runsAt } from "./conditions";
import { Goods } from "./Goods";
import { at } from "./lists";
import { Offers } from "./Offers";
import { Terms } from "./Terms";
import { CENTS, deal, goods, offer, slot } from "./testing/baskets";

interface OfferCase {
  lines: { item: string; price: string; quantity: number }[];
  offers: (Omit<OfferTerms, "name" | "slots"> & { slots?: { items: string[]; count: number; rewarded?: boolean }[] })[];
  total: string;
}

interface SavingsCase {
  digits: number;
  lines: (Record<"item" | "quantity" | "price", string> &
    Partial<Record<"listPrice" | "packSize" | "gross" | "category", string>> & { weighed?: boolean })[];
  offers: Partial<OfferTerms>[];
  uses: { offer: number; times: number; units: [line: number, slot: number, count: number][] }[];
  savings: [offer: number, amount: string][][];
}

type HoursCase = OfferTerms & { zone: string; runs: string[]; rests: string[] };

const THREE_FOR_TWO = deal({ percent: "100", cheapest: 1 }, slot("A", 3));

function totalOf(bill: Goods[], ...offers: Offer[]): string {
  const branch = new Offers(CENTS, offers);
  return branch.coins.text(branch.cheapest(bill).basket.left());
}

describe("the customer pays the least that the offers allow", () => {
  test.each(vectors<OfferCase>("offers"))("$name", ({ lines, offers, total }) => {
    const live = offers.map((terms) =>
      offer({ ...terms, slots: terms.slots?.map(({ items, ...rest }) => ({ ...rest, itemIds: items })) }),
    );
    const bill = lines.map((line) => goods(line.item, String(line.quantity), line.price));

    expect(totalOf(bill, ...live)).toBe(total);
  });
});

describe("the same uses save what they save on the server, to the coin", () => {
  test.each(vectors<SavingsCase>("savings"))("$name", ({ digits, lines, offers, uses, savings }) => {
    const coins = new Coins(digits);
    const live = offers.map((terms, index) => new Terms(offer(terms), coins, index + 1));
    const bill = lines.map(({ item, price, category, weighed, ...line }) => {
      return new Goods({ itemId: item, listPrice: price, unitPrice: price, taxRate: "0", ...line }, category, weighed);
    });
    const basket = new Basket(coins, bill);

    for (const use of uses) {
      const terms = at(live, use.offer - 1);
      const units = use.units.map(([line, slot, count]) => ({ line, slot, count }));
      basket.take(terms, terms.use(units, use.times));
    }

    expect(basket.savings()).toMatchObject(
      savings.map((ofLine) => ofLine.map(([number, amount]) => ({ offerId: at(live, number - 1).offer.id, amount }))),
    );
  });
});

describe("an offer runs by the branch's wall clock", () => {
  test.each(vectors<HoursCase>("offer-hours"))("$name", ({ zone, runs, rests, ...terms }) => {
    expect([...runs, ...rests].filter((time) => runsAt(terms, momentAt(new Date(time), zone)))).toEqual(runs);
  });
});

test("what is weighed, packed or labelled takes only a percentage, on the whole line", () => {
  const lines = [
    new Goods(goods("A", "3", "0.99").line, undefined, true),
    goods("A", "3", "0.99", { packSize: "6" }),
    goods("A", "3", "0.99", { gross: "2.97" }),
  ];

  for (const line of lines) {
    expect(totalOf([line], THREE_FOR_TWO, deal({ amount: "0.50" }, slot("A", 1)))).toBe("2.97");
    expect(totalOf([line], deal({ percent: "50" }, slot("A", 1)))).toBe("1.48");
  }
});

test("a deal starts from the lowest list price that the quantity reaches", () => {
  const list = (price: string, fromQuantity: string) => offer({ prices: [{ itemId: "A", price, fromQuantity }] });
  const bill = [goods("A", "1", "10.00"), goods("A", "2", "10.00")];

  expect(totalOf(bill, list("9.00", "2"), list("8.00", "3"), list("1.00", "4"), THREE_FOR_TWO)).toBe("16.00");
});

test("a wholesale quantity still ends on the best deals", () => {
  const deals = [deal({ price: "6.00" }, slot("A", 2)), deal({ price: "8.00" }, slot("A", 3))];

  expect(totalOf([goods("A", "3001", "5.00")], ...deals)).toBe("8004.00");
});

test("only the best spend offer that the bill reaches comes off what the deals leave", () => {
  const spendOffers = [
    offer({ minimumSpend: "30", reward: { percent: "10" } }),
    offer({ minimumSpend: "25", reward: { amount: "2.50" } }),
    offer({ minimumSpend: "30.01", reward: { amount: "9.00" } }),
  ];

  expect(totalOf([goods("A", "3", "10.00")], THREE_FOR_TWO, ...spendOffers)).toBe("17.50");
});
