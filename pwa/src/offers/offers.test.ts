import { describe, expect, test } from "vitest";
import { vectors } from "../api/vectors";
import type { OfferTerms } from "../api/wire";
import { Offers } from "./Offers";
import { CENTS, goods, offer } from "./testing/baskets";

interface OfferCase {
  lines: { item: string; price: string; quantity: number }[];
  offers: (Omit<OfferTerms, "name" | "slots"> & { slots?: { items: string[]; count: number; rewarded?: boolean }[] })[];
  total: string;
}

describe("the customer pays the least that the offers allow", () => {
  test.each(vectors<OfferCase>("offers"))("$name", ({ lines, offers, total }) => {
    const live = offers.map((terms) =>
      offer({ ...terms, slots: terms.slots?.map(({ items, ...slot }) => ({ ...slot, itemIds: items })) }),
    );
    const bill = lines.map((line) => goods(line.item, String(line.quantity), line.price));
    const branch = new Offers(CENTS, live);

    const { basket, proven } = branch.cheapest(bill);

    expect(branch.coins.text(basket.left())).toBe(total);
    expect(proven).toBe(true);
  });
});
