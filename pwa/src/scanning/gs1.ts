import { hasValidCheckDigit } from "../catalogue/gtin";
import { decimal } from "../money/money";
import { fieldsOfLink } from "./digitalLink";
import { KILOGRAMS_IN_A_POUND, type Measure } from "./measures";

/** Ends a field of variable length. */
export const GROUP_SEPARATOR = "\x1d";

export interface Gs1Code {
  gtin: string;
  batchNo?: string;
  expiresOn?: string;
  measure?: Measure;
  /** How many pieces are inside what the GTIN names. */
  pieces?: string;
  /** How many of what the GTIN names are in the carton. */
  count?: string;
  /** What the customer pays for it. */
  amount?: string;
}

/** What a scanner puts before a GS1-128, DataBar, DataMatrix, QR or DotCode symbol, or a plain one with a link. */
const GS1_SYMBOLOGY = /^\](C1|e0|d[12]|Q[13]|J1)/;

/** The whole length of each fixed-length field, by its first two digits (GS1's "predefined length" table). */
const FIXED_LENGTHS: [RegExp, number][] = [
  [/^00/, 20],
  [/^(0[1-3]|41)/, 16],
  [/^04/, 18],
  [/^1[1-9]/, 8],
  [/^20/, 4],
  [/^3[1-6]/, 10],
];

/** The net measures, by identifier, each with its size in kilograms, litres or metres. */
const MEASURES: Record<string, [Measure["of"], string]> = {
  310: ["weight", "1"],
  320: ["weight", KILOGRAMS_IN_A_POUND],
  311: ["length", "1"],
  315: ["volume", "1"],
};

/** Reads a GS1 code as scanned, as printed with brackets, or as a web address. It needs a valid GTIN. */
export function parseGs1(scanned: string, thisYear: number): Gs1Code | undefined {
  const text = scanned.startsWith("(")
    ? scanned.replace(/\((\d{2,4})\)/g, `${GROUP_SEPARATOR}$1`)
    : scanned.replace(GS1_SYMBOLOGY, "");
  const fields = fieldsOfLink(text) ?? splitFields(text);
  const field = (shape: RegExp) => fields.map((candidate) => shape.exec(candidate)).find(Boolean) ?? [];

  // A carton names what it holds with 02, and how many with 37.
  const [, naming, gtin] = field(/^0([12])(\d{14})$/);
  if (!gtin || !hasValidCheckDigit(gtin)) {
    return undefined;
  }
  const [, pieces] = naming === "1" ? field(/^30(\d{1,8})$/) : [];
  const [, count] = naming === "2" ? field(/^37(\d{1,8})$/) : [];
  const [, batchNo] = field(/^10(.{1,20})$/);
  const [, expiry] = field(/^17(\d{6})$/);
  const [, amountPlaces, amount] = field(/^392(\d)(\d{1,15})$/);
  return {
    gtin,
    batchNo,
    expiresOn: expiry && dateOf(expiry, thisYear),
    measure: measureOf(field(/^(310|320|311|315)([0-5])(\d{6})$/)),
    pieces: pieces && decimal(pieces).toFixed(),
    count: count && decimal(count).toFixed(),
    amount: amount && decimal(`${amount}e-${amountPlaces}`).toFixed(),
  };
}

function measureOf([, identifier = "", places, digits]: (string | undefined)[]): Measure | undefined {
  const [of, size] = MEASURES[identifier] ?? [];
  return of && size ? { of, amount: decimal(`${digits}e-${places}`).times(size).toFixed() } : undefined;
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
