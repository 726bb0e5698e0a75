import type { Branch, Unit } from "../api/wire";
import type { Catalogue, Found } from "../catalogue/Catalogue";
import { hasValidCheckDigit } from "../catalogue/gtin";
import { decimal, Money } from "../money/money";
import { parseGs1 } from "./gs1";
import { fromAmount, fromAmountAndQuantity, type Labelled } from "./labelled";
import { quantityIn } from "./measures";
import { readScaleLabel } from "./scaleLabel";

/** An item, with whatever else its code said. */
export interface Scan extends Found, Labelled {
  batchNo?: string;
  expiresOn?: string;
}

/** `misread`: a label with a wrong check digit, or with a weight or price of zero. */
export type ScanResult = Scan | { refused: "unknown" | "misread" };

export interface Shelves {
  catalogue: Catalogue;
  units: ReadonlyMap<string, Unit>;
  branch: Pick<Branch, "scaleLayouts" | "currencyDigits">;
}

const MISREAD = { refused: "misread" } as const;
/** Magazines and books carry their issue or their price in a small code beside the main one. */
const WITH_ADD_ON = [/^(\d{13})[ -]?(?:\d\d|\d{5})$/, /^(\d{12})[ -]?(?:\d\d|\d{5})$/];

/** An item's own barcode or SKU comes first, then GS1 codes, the branch's scale labels, and codes with an add-on. */
export function resolveScan(scanned: string, shelves: Shelves, now: Date): ScanResult {
  const code = scanned.trim().replace(/^\][A-Za-z]\w/, "");
  return (
    shelves.catalogue.findByCode(code) ??
    resolveGs1(scanned.trim(), shelves, now) ??
    resolveScaleLabel(code, shelves) ??
    resolveWithAddOn(code, shelves) ?? { refused: "unknown" }
  );
}

function resolveGs1(code: string, { catalogue, units, branch }: Shelves, now: Date): ScanResult | undefined {
  const label = parseGs1(code, now.getUTCFullYear());
  const named = label && catalogue.findByCode(label.gtin);
  if (!label || !named) {
    return undefined;
  }
  const { batchNo, expiresOn, measure, pieces } = label;
  const money = new Money(branch.currencyDigits);
  const amount = label.amount && money.text(label.amount);
  // Six pieces in a pack of six are one pack. Any other number of them is sold loose.
  const isWholePack = named.pack && (!pieces || decimal(pieces).eq(named.pack.size));
  const found = isWholePack ? named : { item: named.item };
  const count = label.count ?? (isWholePack ? undefined : pieces);
  const unit = found.pack ? undefined : units.get(found.item.unitId ?? "");
  const quantity = unit?.fractional ? measure && quantityIn(unit, measure) : count;
  if ([quantity, amount].some((figure) => figure && decimal(figure).eq(0))) {
    return MISREAD;
  }
  const scan = { ...found, quantity, batchNo, expiresOn };
  if (!amount) {
    return scan;
  }
  if (unit?.fractional && !quantity) {
    return { ...scan, ...fromAmount(amount, found, unit) };
  }
  return { ...scan, ...fromAmountAndQuantity(money, amount, quantity ?? "1", found, unit) };
}

function resolveScaleLabel(code: string, { catalogue, units, branch }: Shelves): ScanResult | undefined {
  for (const { itemCode, kind, value } of readScaleLabel(code, branch.scaleLayouts)) {
    const figure = kind === "weight" ? value : new Money(branch.currencyDigits).text(value);
    if (!hasValidCheckDigit(code) || decimal(figure).eq(0)) {
      return MISREAD;
    }
    const item = (catalogue.findByCode(itemCode) ?? catalogue.findByCode(itemCode.replace(/^0+/, "")))?.item;
    if (item) {
      const unit = units.get(item.unitId ?? "");
      return kind === "weight" ? { item, quantity: figure } : { item, ...fromAmount(figure, { item }, unit) };
    }
  }
  return undefined;
}

function resolveWithAddOn(code: string, { catalogue }: Shelves): Found | undefined {
  const main = WITH_ADD_ON.map((shape) => shape.exec(code)?.[1]).find(Boolean);
  return main && hasValidCheckDigit(main) ? catalogue.findByCode(main) : undefined;
}
