import JsBarcode from "jsbarcode";
import type { Item } from "../../../api/wire";
import { barcodeKey, hasValidCheckDigit } from "../../../catalogue/gtin";

const QUIET_MODULES = 11;

export interface Bars {
  code: string;
  /** One character for each module, with the quiet zones: "1" is a bar. */
  modules: string;
}

/** The item's first barcode, or else its SKU, which a till finds just as well. */
export function barsOf({ barcodes, sku }: Pick<Item, "barcodes" | "sku">): Bars | undefined {
  const given = [...barcodes, sku].find((code) => /^[ -~]+$/.test(code));
  if (!given) {
    return undefined;
  }
  const [format, code] = symbolFor(given);
  const drawn: { encodings?: { data: string }[] } = {};
  JsBarcode(drawn, code, { format, flat: true });
  const quiet = "0".repeat(QUIET_MODULES);
  return { code, modules: quiet + (drawn.encodings ?? []).map(({ data }) => data).join("") + quiet };
}

/** A retail number is drawn as one, which is narrower and suits every scanner. UPC-A and UPC-E fit into EAN-13. */
function symbolFor(code: string): [format: string, code: string] {
  const key = barcodeKey(code);
  if (!/^0\d{13}$/.test(key) || !hasValidCheckDigit(key)) {
    return ["CODE128", code];
  }
  return code.length === 8 && key.endsWith(code) && key.startsWith("000000") ? ["EAN8", code] : ["EAN13", key.slice(1)];
}
