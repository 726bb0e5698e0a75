import type { Unit } from "../api/wire";
import { Money } from "../money/money";

/** What a label says that a pack holds, in kilograms, litres or metres. */
export interface Measure {
  of: "weight" | "volume" | "length";
  amount: string;
}

export const KILOGRAMS_IN_A_POUND = "0.45359237";

/** A shop names its own units, so they are known by their usual names. */
const UNITS: [name: RegExp, of: Measure["of"], size: string][] = [
  [/^(kgs?|kilo\p{L}*|chil[oi]\p{L}*|кг|كغ|كجم|كيلو|公斤|千克|กก|กิโล.*)$/u, "weight", "1"],
  [/^(g|gr|gram\p{L}*|г|克)$/u, "weight", "0.001"],
  [/^100 ?g$/, "weight", "0.1"],
  [/^(lbs?|pounds?|libras?)$/, "weight", KILOGRAMS_IN_A_POUND],
  [/^(oz|ounces?|onzas?)$/, "weight", "0.028349523125"],
  [/^(l|lt|ltr|lit(re|er|ro)s?|л)$/, "volume", "1"],
  [/^(ml|mill?ilit\p{L}*|мл)$/u, "volume", "0.001"],
  [/^(cm|cent[ií]met\p{L}*|см)$/u, "length", "0.01"],
  [/^(m|met(re|er|ro)s?|м)$/, "length", "1"],
];

const thousandths = new Money(3);

/** Nothing, unless the unit measures the same thing: half a kilogram of yogurt is still one pot. */
export function quantityIn(unit: Unit, measure: Measure): string | undefined {
  const name = unit.name.toLowerCase().replace(/\.$/, "");
  const size = UNITS.find(([names, of]) => of === measure.of && names.test(name))?.[2];
  return size && thousandths.text(thousandths.proportion(measure.amount, "1", size));
}
