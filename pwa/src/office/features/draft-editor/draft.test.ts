import { describe, expect, test } from "vitest";
import type { Item, Sale } from "../../../api/wire";
import {
  type Addition,
  type Draft,
  newLine,
  toSave,
  withAddition,
  withAnotherBatch,
  withChange,
} from "../drafts/draft";
import type { DraftKind } from "../drafts/kinds";
import { noStockOf } from "../stock/warnings";
import { headFaults, lineFaults, postingOf } from "./posting";
import { variancesOf } from "./variance";

const box = { name: "Box", size: "6" };
const egg: Item = {
  id: "egg",
  sku: "E",
  name: "Egg",
  taxRate: "0",
  barcodes: [],
  packs: [box],
  tracksLots: false,
  archived: false,
};
const milk: Item = { ...egg, id: "milk", name: "Milk", packs: [], tracksLots: true };
const itemOf = (id: string) => [egg, milk].find((item) => item.id === id);
const at = (time: string) => new Date(`2026-03-02T${time}:00Z`);

function scanned(kind: DraftKind, ...scans: (Omit<Addition, "isScanned"> & { isScanned?: boolean })[]): Draft {
  const empty: Draft = { draftId: "draft", kind, lines: [] };
  return scans.reduce((draft, scan) => withAddition(draft, { isScanned: true, ...scan }, at("10:00")), empty);
}

describe("scanning into a draft", () => {
  test("a receipt keeps boxes and singles apart, each at its own cost", () => {
    const draft = scanned(
      "grn",
      { item: egg, pack: box, averageCost: "0.25" },
      { item: egg, averageCost: "0.25" },
      { item: egg, pack: box },
    );
    expect(toSave(draft).lines).toEqual([
      { itemId: "egg", quantity: "1", unitCost: "0.25" },
      { itemId: "egg", quantity: "2", packSize: "6", unitCost: "1.5" },
    ]);
  });

  test("any other document turns a box into units", () => {
    expect(toSave(scanned("transfer", { item: egg, pack: box }, { item: egg })).lines).toEqual([
      { itemId: "egg", quantity: "7" },
    ]);
  });

  test("a second batch can be started, at the first one's cost, and scans then count towards it", () => {
    const first = scanned("grn", { item: milk, batchNo: "A", averageCost: "0.8" }, { item: milk });
    const second = withAddition(
      withAnotherBatch(first, first.lines[0] ?? expect.fail()),
      { item: milk, isScanned: true },
      at("10:01"),
    );
    expect(toSave(second).lines).toEqual([
      { itemId: "milk", quantity: "2", unitCost: "0.8", batchNo: "A" },
      { itemId: "milk", quantity: "1", unitCost: "0.8" },
    ]);
  });

  test("each batch has a line, and a plain barcode counts towards the batch in hand", () => {
    const draft = scanned(
      "grn",
      { item: milk, batchNo: "A", expiresOn: "2026-04-01" },
      { item: milk, batchNo: "B" },
      { item: milk },
    );
    expect(toSave(draft).lines).toEqual([
      { itemId: "milk", quantity: "1", batchNo: "A", expiresOn: "2026-04-01" },
      { itemId: "milk", quantity: "2", batchNo: "B" },
    ]);
  });

  test("scanning into an adjustment writes goods off", () => {
    expect(scanned("adjustment", { item: egg }, { item: egg }).lines[0]?.quantity).toBe("-2");
  });

  test("picking an item that is already there leaves its quantity alone", () => {
    expect(toSave(scanned("transfer", { item: egg }, { item: egg, isScanned: false })).lines).toEqual([
      { itemId: "egg", quantity: "1" },
    ]);
  });
});

describe("a count", () => {
  test("a line keeps the time of its own quantity, whatever else is changed later", () => {
    const draft = scanned("count", { item: milk }, { item: egg });
    const [first = "", second = ""] = draft.lines.map(({ key }) => key);
    const later = withChange(
      withChange(draft, first, { batchNo: "A" }, at("10:20")),
      second,
      { quantity: "46" },
      at("10:30"),
    );
    expect(postingOf(later, { itemOf: () => undefined }).lines).toEqual([
      { itemId: "milk", counted: "1", batchNo: "A", countedAt: at("10:00").toISOString() },
      { itemId: "egg", counted: "46", countedAt: at("10:30").toISOString() },
    ]);
  });

  test("an item is counted whole or by batch, never both", () => {
    expect(scanned("count", { item: milk }, { item: milk, batchNo: "A" }).lines).toMatchObject([
      { quantity: "2", batchNo: undefined },
    ]);
    const lines = [
      newLine({ itemId: "milk", quantity: "3" }),
      newLine({ itemId: "milk", quantity: "1", batchNo: "A" }),
    ];
    expect([...lineFaults({ draftId: "draft", kind: "count", lines }, itemOf).values()]).toEqual([
      { batchNo: "wholeOrByBatch" },
    ]);
  });

  test("an empty line is not posted, and a zero is", () => {
    const lines = [newLine({ itemId: "milk" }), newLine({ itemId: "egg", quantity: "0" })];
    const names = { itemOf: () => ({ name: "Egg", sku: "E1" }) };
    expect(postingOf({ draftId: "draft", kind: "count", lines }, names).lines).toEqual([
      { itemId: "egg", name: "Egg", sku: "E1", counted: "0" },
    ]);
  });

  test("46 counted, then 2 sold: the books' 44 is no variance", () => {
    const soldAt = (time: string) =>
      ({ status: "posted", occurredAt: at(time).toISOString(), lines: [{ itemId: "egg", quantity: "2" }] }) as Sale;
    const line = newLine({ itemId: "egg", quantity: "46", countedAt: at("10:00").toISOString() });
    const [variance] = variancesOf([line], (id) => ({ ...noStockOf(id), onHand: "44" }), [
      soldAt("09:00"),
      soldAt("10:15"),
    ]);
    expect([variance?.expected.toFixed(), variance?.difference.toFixed()]).toEqual(["46", "0"]);
  });
});

test("a receipt cannot be posted without its supplier, its costs, or the batch of goods that track lots", () => {
  const draft = scanned("grn", { item: milk }, { item: egg, averageCost: "0.25" });
  expect(headFaults(draft)).toEqual({ supplierId: "needed" });
  expect([...lineFaults(draft, itemOf).values()]).toEqual([{ unitCost: "needed", batchNo: "needed" }]);
});
