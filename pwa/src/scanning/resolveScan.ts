import type { ScaleLayout } from "../api/wire";
import type { Catalogue, Found } from "../catalogue/Catalogue";
import { hasValidCheckDigit } from "../catalogue/gtin";
import { decimal, Money } from "../money/money";
import { parseGs1 } from "./gs1";
import { readScaleLabel } from "./scaleLabel";

/** An item, with whatever else its code said. */
export interface Scan extends Found {
  quantity?: string;
  /** A price label's own amount, which is charged exactly. */
  gross?: string;
  batchNo?: string;
  expiresOn?: string;
}

/** `misread`: a label with a wrong check digit, or with a weight or price of zero. */
export type ScanResult = Scan | { refused: "unknown" | "misread" };

const toGrams = new Money(3);

/** An item's own barcode or SKU comes first, then GS1 codes, then the branch's scale labels. */
export function resolveScan(scanned: string, catalogue: Catalogue, layouts: ScaleLayout[], now: Date): ScanResult {
  const code = scanned.trim().replace(/^\][A-Za-z]\w/, "");
  const found = catalogue.findByCode(code);
  if (found) {
    return found;
  }
  const gs1 = parseGs1(scanned.trim(), now.getUTCFullYear());
  if (!gs1) {
    // A scanner may drop the leading zero of an EAN-13, which makes it a UPC-A.
    return resolveLabel(code.length === 12 ? `0${code}` : code, catalogue, layouts);
  }
  const product = catalogue.findByCode(gs1.gtin);
  const quantity = gs1.weightKg && toGrams.text(gs1.weightKg);
  if (!product || (quantity && decimal(quantity).eq(0))) {
    return { refused: product ? "misread" : "unknown" };
  }
  return { ...product, quantity, batchNo: gs1.batchNo, expiresOn: gs1.expiresOn };
}

function resolveLabel(code: string, catalogue: Catalogue, layouts: ScaleLayout[]): ScanResult {
  for (const { itemCode, kind, value } of readScaleLabel(code, layouts)) {
    if (!hasValidCheckDigit(code) || decimal(value).eq(0)) {
      return { refused: "misread" };
    }
    const item = (catalogue.findByCode(itemCode) ?? catalogue.findByCode(itemCode.replace(/^0+/, "")))?.item;
    if (item) {
      return kind === "weight" ? { item, quantity: value } : { item, ...fromPrice(value, item.price) };
    }
  }
  return { refused: "unknown" };
}

/** Without a unit price to divide by, the label is one unit at its own price. */
function fromPrice(gross: string, unitPrice: string | undefined): Pick<Scan, "quantity" | "gross"> {
  const weight = unitPrice && decimal(unitPrice).gt(0) ? toGrams.proportion(gross, "1", unitPrice) : undefined;
  return { gross, quantity: weight?.gt(0) ? toGrams.text(weight) : undefined };
}
