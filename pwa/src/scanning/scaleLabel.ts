import type { ScaleLayout } from "../api/wire";
import { decimal } from "../money/money";

export interface ScaleLabel {
  itemCode: string;
  kind: ScaleLayout["value"];
  value: string;
}

/** Every way that the branch's layouts can read these 13 digits. The check digit is the caller's to test. */
export function readScaleLabel(code: string, layouts: ScaleLayout[]): ScaleLabel[] {
  return layouts
    .filter(({ prefix }) => /^\d{13}$/.test(code) && code.startsWith(prefix))
    .map(({ prefix, itemDigits, valueDigits, valueDecimals, value }) => ({
      itemCode: code.slice(prefix.length, prefix.length + itemDigits),
      kind: value,
      value: decimal(`${code.slice(12 - valueDigits, 12)}e-${valueDecimals}`).toFixed(valueDecimals),
    }));
}
