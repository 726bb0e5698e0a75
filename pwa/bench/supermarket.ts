import type { OfferTerms } from "../src/api/wire";
import { at } from "../src/offers/lists";

export const AISLES = 20;
export const ITEMS_AN_AISLE = 30;

/** By its number among the items that are on offer. */
export const priceOf = (item: number) => `${1 + ((item * 7) % 9)}.${(item * 3) % 10}9`;
export const aisleOf = (item: number) => Math.floor(item / ITEMS_AN_AISLE);
/** A walk that visits every aisle and no item twice. */
export const scannedAt = (turn: number) => (turn * 97) % (AISLES * ITEMS_AN_AISLE);

/** 500 offers. Every item is in several, and the meal deals join each two aisles into one group. */
export function offersOn(itemIds: string[], categoryIds: string[]): OfferTerms[] {
  const some = <Made>(length: number, make: (index: number) => Made) =>
    Array.from({ length }, (_, index) => make(index));
  const neighbours = (aisle: number, first: number, count: number) =>
    some(count, (next) => at(itemIds, (aisle % AISLES) * ITEMS_AN_AISLE + ((first + next) % ITEMS_AN_AISLE)));
  return [
    ...some(150, (index) => ({
      name: "15% off",
      slots: [{ itemIds: [at(itemIds, index * 4)], count: 1 }],
      reward: { percent: "15" },
    })),
    ...some(100, (index) => ({
      name: "Special price",
      prices: [{ itemId: at(itemIds, index * 6 + 1), price: "0.99", fromQuantity: String(1 + (index % 2)) }],
    })),
    ...some(160, (index) => ({
      name: "2 for 6",
      slots: [{ itemIds: neighbours(index, 4 * Math.floor(index / AISLES), 8), count: 2 }],
      reward: { price: "6.00" },
    })),
    ...some(60, (index) => ({
      name: "Meal deal",
      slots: [
        { itemIds: neighbours(2 * index, index, 10), count: 1 },
        { itemIds: neighbours(2 * index, index + 10, 10), count: 1 },
        { itemIds: neighbours(2 * index + 1, index, 15), count: 1 },
      ],
      reward: { price: "9.00" },
    })),
    ...categoryIds.map((id) => ({
      name: "3 for 2",
      slots: [{ categoryIds: [id], count: 3 }],
      reward: { percent: "100", cheapest: 1 },
    })),
    ...some(10, (index) => ({
      name: `Spend ${100 * (index + 1)}`,
      minimumSpend: String(100 * (index + 1)),
      reward: { percent: String(index + 1) },
    })),
  ];
}
