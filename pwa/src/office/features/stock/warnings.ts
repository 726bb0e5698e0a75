import type { DataOf } from "../../../api/wire";
import { addDays } from "../../../language/businessDay";
import { decimal } from "../../../money/money";

export type Stock = DataOf<"stock">;

const SOON_DAYS = 30;

export const WARNINGS = { low: "warning", negative: "bad", expiring: "warning", expired: "bad" } as const;
export type Warning = keyof typeof WARNINGS;

export function noStockOf(id: string): Stock {
  return { id, onHand: "0", averageCost: "0", value: "0", lots: [], costKnown: false };
}

/** Goods may still be sold on the day that they expire. */
export function expiryWarning(expiresOn: string | undefined, today: string): Warning | undefined {
  if (!expiresOn || expiresOn > addDays(today, SOON_DAYS)) {
    return undefined;
  }
  return expiresOn < today ? "expired" : "expiring";
}

export function warningsOn({ onHand, reorderLevel, lots }: Stock, today: string): Warning[] {
  const ofLots = lots.filter((lot) => decimal(lot.onHand).gt(0)).map((lot) => expiryWarning(lot.expiresOn, today));
  const isLow = reorderLevel !== undefined && decimal(onHand).lte(reorderLevel);
  const all = [decimal(onHand).lt(0) && "negative", isLow && "low", ...ofLots] as const;
  return [...new Set(all)].filter((warning) => warning !== false && warning !== undefined);
}
