import { expect, test } from "vitest";
import { vectors } from "../api/vectors";
import { cardCodeIn, cardIdOf, keyOf, pointsIdOf } from "./cardKey";
import { inGroupsOfFour, newCardCode } from "./newCode";

type Case = Record<"code" | "key" | "cardId" | "customerId" | "pointsId", string>;

test.each(vectors<Case>("card-keys"))("$name", async ({ code, key, cardId, customerId, pointsId }) => {
  expect(await keyOf(code)).toBe(key);
  expect(await cardIdOf(key)).toBe(cardId);
  expect(await pointsIdOf(customerId)).toBe(pointsId);
});

test("a new code is 24 digits, and can be typed back as it is printed", () => {
  const code = newCardCode();
  expect(inGroupsOfFour(code)).toMatch(/^\d{4}( \d{4}){5}$/);
  expect(cardCodeIn(inGroupsOfFour(code))).toBe(code);
  expect(newCardCode()).not.toBe(code);
});

test.each(["12345678901", "1".repeat(33), "ABCDEFGHIJKß", "1234.5678.9012"])("%s is no card's code", (text) => {
  expect(cardCodeIn(text)).toBeUndefined();
});
