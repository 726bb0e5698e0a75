import type { Language } from "../language/language";

/** Joins the till and its displays, which are windows of one browser. No network is involved. */
export const DISPLAY_CHANNEL = "flux-display";

export interface Figure {
  label: string;
  amount: string;
}

export interface ShownLine {
  key: string;
  name: string;
  /** Such as "2 × $5.00". */
  detail?: string;
  amount: string;
  savings?: Figure[];
}

/** All that the customer sees, already worded and formatted by the till. */
export interface View {
  shop: string;
  language: Language;
  lines: ShownLine[];
  /** The line that last changed, which is kept in sight. */
  latest?: string;
  sums: Figure[];
  /** The figure in large type: the total, or the change. */
  headline?: Figure;
  /** By all offers together. */
  saved?: Figure;
  /** The customer's. */
  points?: Figure;
  isPaid: boolean;
  receiptAddress?: string;
}

/** Each side calls out when it starts, so that it makes no difference which came first. */
export type Message = { from: "display" } | { from: "till"; view?: View };
