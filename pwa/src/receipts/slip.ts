export interface TextRow {
  kind: "text";
  text: string;
  /** At the right-hand edge. */
  figure?: string;
  centred?: boolean;
  weight?: "strong" | "large";
}

export type SlipRow = TextRow | { kind: "rule" } | { kind: "barcode"; value: string };

/** A receipt or report, laid out once for the screen, the browser's print dialogue and a receipt printer alike. */
export type Slip = SlipRow[];

export const RULE: SlipRow = { kind: "rule" };

export function pair(text: string, figure?: string, weight?: TextRow["weight"]): SlipRow {
  return { kind: "text", text, figure, weight };
}

export function heading(text: string): SlipRow {
  return { kind: "text", text, centred: true, weight: "large" };
}

/** A row for each line of the text, and none if there is no text. */
export function centred(text: string | undefined): Slip {
  return text ? text.split(/\r?\n/).map((line) => ({ kind: "text", text: line, centred: true })) : [];
}
