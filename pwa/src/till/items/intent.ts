import { decimal } from "../../money/money";
import type { Scan } from "../../scanning/resolveScan";

/** What holds for the next item, however it is rung up. */
export interface Intent {
  /** Typed as `3*`. */
  times?: string;
  /** It is only to be priced. `scan` is the last that was. */
  priceCheck?: { scan?: Scan };
  /** The code that was just not found, and may be sold all the same. */
  unknownCode?: string;
}

export const NO_INTENT: Intent = {};

/** Takes a leading `3*` or `1,5*` off what was typed. */
export function splitTimes(typed: string): { times?: string; rest: string } {
  const [prefix = "", figure = "0"] = /^\s*(\d{1,5}(?:[.,]\d{1,3})?) ?[*×]\s*/.exec(typed) ?? [];
  const times = decimal(figure.replace(",", "."));
  return times.gt(0) ? { times: times.toFixed(), rest: typed.slice(prefix.length) } : { rest: typed };
}

/** Nothing, for a label that has its own weight or price, or for a fraction of what is counted. */
export function multiplied(scan: Scan, times: string, isWeighed: boolean): Scan | undefined {
  if (scan.gross || (isWeighed ? scan.quantity : times.includes("."))) {
    return undefined;
  }
  const quantity = decimal(scan.quantity ?? "1").times(times);
  return { ...scan, quantity: quantity.toFixed() };
}
