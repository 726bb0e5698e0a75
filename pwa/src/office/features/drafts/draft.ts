import { v7 as uuidv7 } from "uuid";
import type { BodyOf, Schemas } from "../../../api/wire";
import { decimal } from "../../../money/money";
import type { Scan } from "../../../scanning/resolveScan";
import type { DraftKind } from "./kinds";

export type SavedDraft = BodyOf<"draft.save">;

/** `key` tells lines apart on the screen, and is not saved. */
export type Line = Schemas["DraftLine"] & { key: string };
export type Draft = Omit<SavedDraft, "kind" | "asOrder" | "lines"> & { kind: DraftKind; lines: Line[] };

/** An order's draft is saved as a receipt's with a mark, since version 1.0.0 would stumble over a new kind. */
export const kindOf = ({ kind, asOrder }: SavedDraft): DraftKind => (asOrder ? "order" : kind);
export const savedAs = (kind: DraftKind) => (kind === "order" ? { kind: "grn" as const, asOrder: true } : { kind });

/** A supplier charges by the pack, so these keep packs and costs. */
export const isPurchase = (kind: DraftKind) => kind === "grn" || kind === "order";

export const newLine = (line: Schemas["DraftLine"]): Line => ({ ...line, key: uuidv7() });

export function opened(saved: SavedDraft): Draft {
  const { asOrder, ...content } = saved;
  return { ...content, kind: kindOf(saved), lines: saved.lines.map(newLine) };
}

export function toSave(draft: Draft): SavedDraft {
  return { ...draft, ...savedAs(draft.kind), lines: draft.lines.map(({ key, ...line }) => line) };
}

export interface Addition extends Scan {
  /** A scan is one more in the hand. An item picked by name has its quantity typed. */
  isScanned: boolean;
  /** Offered as the cost of one unit. */
  averageCost?: string;
  /** How the supplier sells it, which an order follows unless another pack is scanned. */
  terms?: Schemas["ItemSupplier"];
}

/** Adds to the line that already has these goods, or starts one. Either way that line ends up last. */
export function withAddition(draft: Draft, addition: Addition, now: Date): Draft {
  const { item, pack, isScanned, averageCost = "0", terms } = addition;
  const { kind } = draft;
  const packSize = isPurchase(kind) ? (pack?.size ?? terms?.packSize) : undefined;
  const agreed = terms?.packSize === packSize ? terms : undefined;
  const tracksLots = item.tracksLots && kind !== "order";
  const isCountedWhole =
    kind === "count" && draft.lines.some((line) => line.itemId === item.id && !line.batchNo && line.quantity);
  const batchNo = tracksLots && !isCountedWhole ? addition.batchNo : undefined;
  // A plain barcode names no batch, so it counts towards the batch in hand: the item's latest line.
  const fits = (line: Line) =>
    line.itemId === item.id && line.packSize === packSize && (!batchNo || line.batchNo === batchNo);
  // To pick a lot-tracked item again is to start on another of its batches.
  const startsBatch = !isScanned && tracksLots;
  const present = draft.lines.findLast((line) => fits(line) && (!startsBatch || !line.quantity));
  const unitCost =
    isPurchase(kind) && decimal(averageCost).gt(0)
      ? decimal(averageCost)
          .times(packSize ?? "1")
          .round(4)
          .toFixed()
      : undefined;
  const line =
    present ??
    newLine({
      itemId: item.id,
      packSize,
      unitCost: agreed?.unitCost ?? unitCost,
      supplierCode: agreed?.code,
      batchNo,
      expiresOn: batchNo && addition.expiresOn,
    });
  const others = draft.lines.filter((other) => other !== line);
  if (!isScanned) {
    return { ...draft, lines: [...others, line] };
  }
  const before = decimal(line.quantity ?? "0");
  const more = decimal(addition.quantity ?? "1").times(packSize ? "1" : (pack?.size ?? "1"));
  const isLoss = kind === "adjustment" && before.lte(0);
  const quantity = (isLoss ? before.minus(more) : before.plus(more)).toFixed();
  return { ...draft, lines: [...others, changed(draft, line, { quantity }, now)] };
}

/** An empty line for the same goods at the same cost. It is then the batch in hand, which plain barcodes count towards. */
export function withAnotherBatch(draft: Draft, { itemId, packSize, unitCost }: Line): Draft {
  return { ...draft, lines: [...draft.lines, newLine({ itemId, packSize, unitCost })] };
}

export function withChange(draft: Draft, key: string, changes: Partial<Line>, now: Date): Draft {
  return { ...draft, lines: draft.lines.map((line) => (line.key === key ? changed(draft, line, changes, now) : line)) };
}

/** A count's line is true of the moment its quantity was last set. What sells after that still comes off. */
function changed({ kind }: Draft, line: Line, changes: Partial<Line>, now: Date): Line {
  const isRecounted = kind === "count" && "quantity" in changes && changes.quantity !== line.quantity;
  return { ...line, ...changes, ...(isRecounted && { countedAt: now.toISOString() }) };
}
