import type { BodyOf, Item } from "../../../api/wire";
import { decimal } from "../../../money/money";
import type { Draft, Line } from "../drafts/draft";
import { isPurchase } from "../drafts/draft";
import type { DraftKind, KINDS } from "../drafts/kinds";

type PostingType = (typeof KINDS)[DraftKind]["posting"];
type ItemOf = (id: string) => Item | undefined;

export type Fault = "needed" | "notZero" | "wholeOrByBatch";
export type Faults<Thing> = Partial<Record<keyof Thing, Fault>>;

const lacks = (text: string | undefined) => (text?.trim() ? undefined : "needed");
const filled = (text: string | undefined) => text?.trim() || undefined;

export function headFaults({ kind, supplierId, toLocationId, reason }: Draft): Faults<Draft> {
  return {
    supplierId: isPurchase(kind) || kind === "supplier_return" ? lacks(supplierId) : undefined,
    toLocationId: kind === "transfer" ? lacks(toLocationId) : undefined,
    reason: kind === "adjustment" || kind === "supplier_return" ? lacks(reason) : undefined,
  };
}

/** What stands in the way of posting, for each line that has anything, by the line's key. */
export function lineFaults(draft: Draft, itemOf: ItemOf): Map<string, Faults<Line>> {
  const { kind } = draft;
  const lines = linesToPost(draft);
  const countedByBatch = new Set(lines.filter((line) => kind === "count" && line.batchNo).map((line) => line.itemId));
  const faultsOf = ({ itemId, quantity, unitCost, batchNo }: Line): Faults<Line> => {
    if (kind === "count") {
      return { batchNo: !batchNo && countedByBatch.has(itemId) ? "wholeOrByBatch" : undefined };
    }
    return {
      quantity: quantity && decimal(quantity).eq(0) ? "notZero" : lacks(quantity),
      unitCost: kind === "grn" ? lacks(unitCost) : undefined,
      batchNo: kind === "grn" && itemOf(itemId)?.tracksLots ? lacks(batchNo) : undefined,
    };
  };
  return new Map(lines.map((line) => [line.key, faultsOf(line)] as const).filter(([, faults]) => hasAny(faults)));
}

export function hasAny(faults: object): boolean {
  return Object.values(faults).some(Boolean);
}

/** A count's empty line was not counted, which is not the same as none. Of an order's delivery, neither came. */
export function linesToPost({ kind, orderId, lines }: Draft): Line[] {
  if (orderId) {
    return lines.filter(({ quantity = "0" }) => !decimal(quantity).eq(0));
  }
  return kind === "count" ? lines.filter((line) => line.quantity !== undefined) : lines;
}

/** What lets a manager recreate an item or a supplier that a restored server no longer knows. */
interface Names {
  itemOf(id: string): Pick<Item, "name" | "sku"> | undefined;
  supplierName?: string;
}

/** The body of the operation that posts a draft which has no faults. */
export function postingOf(draft: Draft, { itemOf, supplierName }: Names): BodyOf<PostingType> {
  const { draftId, supplierId = "", toLocationId = "" } = draft;
  const reason = filled(draft.reason) ?? "";
  const note = filled(draft.note);
  const lines = linesToPost(draft).map((line) => ({
    ...line,
    quantity: line.quantity ?? "0",
    batchNo: filled(line.batchNo),
    name: itemOf(line.itemId)?.name,
    sku: itemOf(line.itemId)?.sku,
  }));
  const outgoing = lines.map(({ itemId, quantity, batchNo, name, sku }) => ({ itemId, quantity, batchNo, name, sku }));
  switch (draft.kind) {
    case "grn": {
      const received = lines.map(({ key, countedAt, unitCost = "0", ...line }) => ({ ...line, unitCost }));
      return {
        draftId,
        supplierId,
        supplierName,
        invoiceNo: filled(draft.invoiceNo),
        note,
        replaces: draft.replaces,
        tax: draft.tax,
        freight: draft.freight,
        dueOn: draft.dueOn,
        orderId: draft.orderId,
        lines: received,
      };
    }
    case "order": {
      const ordered = lines.map(({ key, countedAt, batchNo, expiresOn, ...line }) => line);
      // The editor shows lines last first, and the supplier should read them as they were shown.
      return { draftId, supplierId, supplierName, expectedOn: draft.expectedOn, note, lines: ordered.toReversed() };
    }
    case "supplier_return":
      return { draftId, supplierId, supplierName, reason, tax: draft.tax, lines: outgoing };
    case "transfer":
      return { draftId, toLocationId, note, lines: outgoing };
    case "adjustment":
      return { draftId, reason, note, lines: lines.map(({ key, countedAt, packSize, ...line }) => line) };
    case "count":
      return {
        draftId,
        note,
        lines: lines.map(({ itemId, quantity, countedAt, batchNo, name, sku }) => ({
          itemId,
          name,
          sku,
          counted: quantity,
          countedAt,
          batchNo,
        })),
      };
  }
}
