import { decimal } from "../money/money";

/** Twelve digits or more are a barcode that went into the wrong field. */
const MOST_WHOLE_DIGITS = 11;

export function decimalMark(locale: string): "." | "," {
  return new Intl.NumberFormat(locale, { numberingSystem: "latn" }).format(0.5).includes(",") ? "," : ".";
}

/**
 * Reads a number as people type it, into the wire's form. Either a comma or a point is the decimal mark, whatever the
 * locale, since keypads have only one. What cannot be read that way may have the locale's thousands separators.
 */
export function parseDecimal(typed: string, places: number, locale: string): string | undefined {
  const text = westernDigits(typed).replace(/[\s'’]/g, "");
  const grouped =
    decimalMark(locale) === "."
      ? /^(-?)([1-9]\d{0,2}(?:,\d{2,3})*,\d{3})(?:\.(\d*))?$/
      : /^(-?)([1-9]\d{0,2}(?:\.\d{3})+)(?:,(\d*))?$/;
  for (const shape of [/^(-?)(\d*)(?:[.,](\d*))?$/, grouped]) {
    const [, sign = "", groups = "", fraction = ""] = shape.exec(text) ?? [];
    const whole = groups.replace(/\D/g, "");
    if (whole + fraction !== "" && fraction.length <= places && whole.length <= MOST_WHOLE_DIGITS) {
      return decimal(`${sign}${whole || "0"}.${fraction || "0"}`).toFixed(fraction.length);
    }
  }
  return undefined;
}

function westernDigits(text: string): string {
  const arabicOrThai = /[\u0660-\u0669\u06f0-\u06f9\u0e50-\u0e59]/g;
  const digits = text.normalize("NFKC").replace(arabicOrThai, (digit) => String(digit.charCodeAt(0) % 16));
  return digits.replace("\u066b", ".");
}
