import { expect, test } from "vitest";
import { heading, pair, RULE } from "../receipts/slip";
import { reachOf, receiptAddress, receiptNamedBy } from "./address";
import { newReceiptKey } from "./receiptKey";
import { slipText } from "./share";

test("a receipt's address names it, and one that was cut short names nothing", () => {
  const name = { locationId: crypto.randomUUID(), saleId: crypto.randomUUID(), key: newReceiptKey() };
  const { hash } = new URL(receiptAddress("https://shop.example", name));

  expect(receiptNamedBy(hash)).toEqual(name);
  expect(receiptNamedBy(hash.slice(0, -20))).toBeUndefined();
  expect(name.key).toMatch(/^[\da-f]{32}$/);
  expect(newReceiptKey()).not.toBe(name.key);
});

test("the till knows how far its own address reaches", () => {
  const hosts = [
    "localhost",
    "127.0.0.1",
    "192.168.1.20",
    "172.16.0.9",
    "shop-pc",
    "shop-pc.local",
    "172.32.0.9",
    "pos.example",
  ];
  expect(hosts.map(reachOf)).toEqual([
    ...Array(2).fill("computer"),
    ...Array(4).fill("network"),
    "anywhere",
    "anywhere",
  ]);
});

test("a shared receipt is plain text", () => {
  const slip = [heading("Shop"), RULE, pair("Tea", "5.00"), RULE, { kind: "barcode" as const, value: "1A-1" }];
  expect(slipText(slip)).toBe("Shop\n\nTea  5.00");
});
