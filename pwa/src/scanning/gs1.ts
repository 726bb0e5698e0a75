import { hasValidCheckDigit } from "../catalogue/gtin";

/** Ends a field of variable length. */
export const GROUP_SEPARATOR = "\x1d";

export interface Gs1Code {
  gtin: string;
  batchNo?: string;
  expiresOn?: string;
  weightKg?: string;
}

/** What a scanner puts before a GS1-128, DataBar, DataMatrix, QR or DotCode symbol. */
const GS1_SYMBOLOGY = /^\](C1|e0|d2|Q3|J1)/;

/** The whole length of each fixed-length field, by its first two digits (GS1's "predefined length" table). */
const FIXED_LENGTHS: [RegExp, number][] = [
  [/^00/, 20],
  [/^(0[1-3]|41)/, 16],
  [/^04/, 18],
  [/^1[1-9]/, 8],
  [/^20/, 4],
  [/^3[1-6]/, 10],
];

/** Reads a GS1 code as scanned, or as printed with brackets. Nothing comes of one without a valid GTIN. */
export function parseGs1(scanned: string, thisYear: number): Gs1Code | undefined {
  const text = scanned.startsWith("(")
    ? scanned.replace(/\((\d{2,4})\)/g, `${GROUP_SEPARATOR}$1`)
    : scanned.replace(GS1_SYMBOLOGY, "");
  const fields = splitFields(text);
  const field = (shape: RegExp) => fields.map((candidate) => shape.exec(candidate)).find(Boolean) ?? [];

  const [, gtin] = field(/^01(\d{14})$/);
  if (!gtin || !hasValidCheckDigit(gtin)) {
    return undefined;
  }
  const [, batchNo] = field(/^10(.{1,20})$/);
  const [, expiry] = field(/^17(\d{6})$/);
  const [, places, weight] = field(/^310([0-5])(\d{6})$/);
  return {
    gtin,
    batchNo,
    expiresOn: expiry && dateOf(expiry, thisYear),
    weightKg: weight && `${weight}e-${places}`,
  };
}

function splitFields(text: string): string[] {
  const fields: string[] = [];
  for (let rest of text.split(GROUP_SEPARATOR)) {
    while (rest) {
      const length = FIXED_LENGTHS.find(([start]) => start.test(rest))?.[1] ?? rest.length;
      fields.push(rest.slice(0, length));
      rest = rest.slice(length);
    }
  }
  return fields;
}

/** Day 00 is the month's last, and the year is the one from 49 years back to 50 ahead. */
function dateOf(yymmdd: string, thisYear: number): string | undefined {
  const [shortYear = 0, month = 0, day = 0] = (yymmdd.match(/../g) ?? []).map(Number);
  const earliest = thisYear - 49;
  const year = earliest + ((shortYear - (earliest % 100) + 100) % 100);
  const date = new Date(day === 0 ? Date.UTC(year, month, 0) : Date.UTC(year, month - 1, day));
  return date.getUTCMonth() === month - 1 ? date.toISOString().slice(0, 10) : undefined;
}
