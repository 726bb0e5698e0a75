import { expect, test } from "vitest";
import { openTill } from "../testing/openTill";
import { type Clues, saleMatcher } from "./saleMatcher";

test.each<[Clues, boolean]>([
  [{ text: "cafe molido" }, true],
  [{ text: "núñez café" }, true],
  [{ text: "decaf" }, false],
  [{ text: "7,5", amount: "7.5" }, true],
  [{ text: "7", amount: "7" }, false],
  [{ text: "036000291452", itemId: "coffee" }, true],
  [{ text: "café", itemId: "tea" }, false],
])("whether %o finds a sale of ground coffee for 7.50 is %s", async (clues, isFound) => {
  const till = await openTill();
  till.ringUp({ id: "coffee", name: "Café molido", price: "7.50", taxRate: "0" });
  const sale = { ...(await till.pay({ method: "cash", amount: "7.50" })), customerName: "Bar Nunez" };
  expect(saleMatcher(clues)(sale)).toBe(isFound);
});
