import { expect, test, vi } from "vitest";
import type { Offer, Tax } from "../api/wire";
import { decimal, sum } from "../money/money";
import { price, savedOn } from "../money/pricing";
import { addPortions, NO_PORTION, refundedTaxes, refundOf } from "../money/refund";
import { Goods } from "./Goods";
import { at } from "./lists";
import { Offers } from "./Offers";
import { ExactSearch } from "./search/ExactSearch";
import { CENTS, deal, goods, offer, slot } from "./testing/baskets";
import { bestSaving } from "./testing/bestSaving";
import { RandomBasket, seeded, shuffled } from "./testing/RandomBasket";

const SEED = Number(process.env.FLUX_SEED ?? 1);
const SPEND_OFFER = offer({ minimumSpend: "50", reward: { percent: "7" } });

/** With tax on top. */
function priced(bill: Goods[], offers: Offer[]) {
  const { savings } = new Offers(CENTS, offers).cheapest(bill);
  const lines = bill.map(({ line }, index) => ({ ...line, savings: savings[index] }));
  return { saved: sum(lines, savedOn), ...price(CENTS, false, lines) };
}

test("the search saves as much as trying everything", () => {
  const random = seeded(SEED);
  for (let round = 0; round < 40; round++) {
    const basket = new RandomBasket(random, { items: 2 + random(3), units: 5 + random(4), deals: 4 });

    expect(priced(basket.goods, basket.offers).saved.times(100).toNumber(), `round ${round}`).toBe(
      bestSaving(basket.goods, basket.offers),
    );
  }
});

test("twenty units of ten items are searched to the end", () => {
  const random = seeded(SEED);
  for (let round = 0; round < 15; round++) {
    const basket = new RandomBasket(random, { items: 10, units: 20, deals: 6 });

    expect(new Offers(CENTS, basket.offers).cheapest(basket.goods).proven, `round ${round}`).toBe(true);
  }
});

test("the total ignores the order of scanning, and never passes the shelf price", () => {
  const random = seeded(SEED);
  for (let round = 0; round < 30; round++) {
    const size = round % 10 === 0 ? { items: 30, units: 45 } : { items: 6, units: 12 };
    const basket = new RandomBasket(random, { ...size, deals: 4 });
    const offers = [...basket.offers, SPEND_OFFER];
    const oneByOne = basket.goods.flatMap(({ line, units }) =>
      Array.from({ length: units }, () => new Goods({ ...line, quantity: "1" })),
    );
    const { total } = priced(basket.goods, offers);

    expect(priced(shuffled(random, oneByOne), shuffled(random, offers)).total, `round ${round}`).toEqual(total);
    expect(total.lte(priced(oneByOne, []).total), `round ${round}`).toBe(true);
  }
});

test("units that come back one by one refund the total and each tax exactly", () => {
  const random = seeded(SEED);
  const taxes: Tax[] = [
    { name: "GST", percent: "5" },
    { name: "Deposit", perUnit: "0.15" },
    { name: "QST", percent: "9.975", compound: true },
  ];
  for (let round = 0; round < 20; round++) {
    const basket = new RandomBasket(random, { items: 4, units: 12, deals: 3 });
    const bill = basket.goods.map(({ line }) => new Goods({ ...line, taxes }));
    const totals = priced(bill, [...basket.offers, SPEND_OFFER]);

    const refunded = totals.byLine().map((line, index) => {
      const sold = {
        quantity: at(bill, index).line.quantity,
        total: CENTS.text(line.total),
        tax: CENTS.text(line.tax),
      };
      let back = NO_PORTION;
      let byTax = taxes.map(() => decimal("0"));
      while (back.quantity !== sold.quantity) {
        const refund = refundOf(CENTS, sold, back, "1");
        const parts = refundedTaxes(CENTS, line.taxes ?? [], back.tax, refund.tax);
        byTax = byTax.map((soFar, tax) => soFar.plus(at(parts, tax).amount));
        back = addPortions(back, refund);
      }
      expect(byTax.map((amount) => CENTS.text(amount))).toEqual(line.taxes?.map((part) => part.amount));
      return back.total;
    });
    expect(CENTS.text(sum(refunded, (total) => total)), `round ${round}`).toBe(CENTS.text(totals.total));
  }
});

test("a till that remembers its searches charges what a fresh one would", () => {
  const random = seeded(SEED);
  const basket = new RandomBasket(random, { items: 6, units: 12, deals: 4 });
  const remembering = new Offers(CENTS, basket.offers);
  for (let round = 0; round < 40; round++) {
    const bill = shuffled(random, basket.goods).slice(random(4));

    expect(remembering.cheapest(bill).savings).toEqual(new Offers(CENTS, basket.offers).cheapest(bill).savings);
  }
});

test("a group that a scan did not touch is not searched again", () => {
  const offers = new Offers(CENTS, [deal({ price: "6.00" }, slot("A", 2)), deal({ price: "1.00" }, slot("B", 2))]);
  offers.cheapest([goods("A", "4", "5.00"), goods("B", "2", "1.00")]);
  const searches = vi.spyOn(ExactSearch, "beat");

  const { savings } = offers.cheapest([goods("C", "1", "9.00"), goods("A", "4", "5.00"), goods("B", "4", "1.00")]);

  expect(searches).toHaveBeenCalledOnce();
  expect(savings).toMatchObject([[], [{ amount: "8.00" }], [{ amount: "2.00" }]]);
});
