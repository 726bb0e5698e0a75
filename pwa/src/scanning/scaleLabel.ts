import type { ScaleLayout } from "../api/wire";
import { decimal } from "../money/money";

export interface ScaleLabel {
  itemCode: string;
  kind: ScaleLayout["value"];
  value: string;
}

/** Every way that the branch's layouts can read an EAN-13 or a UPC-A. The check digit is the caller's to test. */
export function readScaleLabel(code: string, layouts: ScaleLayout[]): ScaleLabel[] {
  if (!/^\d{12,13}$/.test(code)) {
    return [];
  }
  // A UPC-A is an EAN-13 that starts with a zero, and scanners send it either way.
  const ean = code.padStart(13, "0").slice(0, -1);
  const spellings = ean.startsWith("0") ? [ean, ean.slice(1)] : [ean];
  return spellings.flatMap((digits) => layouts.flatMap((layout) => read(digits, layout) ?? []));
}

function read(digits: string, layout: ScaleLayout): ScaleLabel | undefined {
  const { prefix, itemDigits, valueDigits, valueDecimals } = layout;
  if (!digits.startsWith(prefix) || prefix.length + itemDigits + valueDigits > digits.length) {
    return undefined;
  }
  return {
    itemCode: digits.slice(prefix.length, prefix.length + itemDigits),
    kind: layout.value,
    value: decimal(`${digits.slice(-valueDigits)}e-${valueDecimals}`).toFixed(valueDecimals),
  };
}
