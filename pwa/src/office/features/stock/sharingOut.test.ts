import { expect, test } from "vitest";
import { transferFor, transfersAmong } from "./sharingOut";

const branch = (onHand: string, weeklySales: string, reorderLevel?: string) => ({ onHand, weeklySales, reorderLevel });

test("a branch that is short gets four weeks of stock from the one with most to spare", () => {
  const busy = branch("100", "45");
  const quiet = branch("60", "1");
  expect(transferFor(branch("3", "5.1"), [busy, quiet])).toEqual({ from: quiet, quantity: "18" });
});

test("the sender keeps two weeks of its own, and stays above its reorder level", () => {
  expect(transferFor(branch("-2", "10"), [branch("25.5", "10")])?.quantity).toBe("5");
  expect(transferFor(branch("0", "10"), [branch("25", "1", "20")])?.quantity).toBe("4");
});

test("nothing is offered to a branch that has enough, or when nobody has any to spare", () => {
  expect(transferFor(branch("20", "10"), [branch("500", "1")])).toBeUndefined();
  expect(transferFor(branch("0", "10"), [branch("20", "10")])).toBeUndefined();
});

test("what one branch can spare is offered once, to the fastest seller first", () => {
  const [slow, fast, sender] = [branch("0", "1"), branch("0", "2"), branch("19", "4")];
  const transfers = transfersAmong([slow, fast, sender], () => true);
  expect([fast, slow].map((short) => transfers.get(short))).toEqual([
    { from: sender, quantity: "8" },
    { from: sender, quantity: "3" },
  ]);
});
