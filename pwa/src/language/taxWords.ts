import type { Tax } from "../api/wire";
import type { TaxTotal } from "../money/taxTotals";
import type { Formats } from "./format";
import type { Language } from "./language";
import { defineStrings } from "./strings";

const strings = defineStrings("taxWords", {
  en: {
    unnamed: "Tax",
    unnamedWithin: "tax",
    perUnit: "{{name}} {{amount}} each",
    on: "{{tax}} on {{base}}",
    includes: "Includes {{tax}}",
    exempt: "Exempt: {{tax}}",
  },
  es: {
    unnamed: "Impuesto",
    unnamedWithin: "impuesto",
    perUnit: "{{name}} {{amount}} c/u",
    on: "{{tax}} sobre {{base}}",
    includes: "Incluye {{tax}}",
    exempt: "Exento: {{tax}}",
  },
});

export interface Wording {
  formats: Formats;
  language: Language;
}

/** Such as "QST 9.975%" or "Deposit $0.15 each". */
export function taxLabel({ formats, language }: Wording, { name, percent, perUnit = "0" }: Tax): string {
  const t = strings.in(language);
  return percent
    ? `${withoutRate(name, percent) || t("unnamed")} ${formats.percent(percent)}`
    : t("perUnit", { name, amount: formats.price(perUnit) });
}

/** Such as "QST 9.975% on 100.00" or "Includes Duty 6 × $0.15". */
export function taxOnBase({ formats, language }: Wording, { tax, base }: TaxTotal, isIncluded = false): string {
  const t = strings.in(language);
  const { name, percent, perUnit = "0", exempt } = tax;
  const unnamed = t(isIncluded || exempt ? "unnamedWithin" : "unnamed");
  const charged = percent
    ? t("on", {
        tax: `${withoutRate(name, percent) || unnamed} ${formats.percent(percent)}`,
        base: formats.amount(base),
      })
    : `${name} ${formats.quantity(base)} × ${formats.price(perUnit)}`;
  return exempt || isIncluded ? t(exempt ? "exempt" : "includes", { tax: charged }) : charged;
}

/** Many a rate is called "20%" or "VAT 20", and its figure is not to be said twice. */
function withoutRate(name: string, percent: string): string {
  return name
    .replace(/\(?(\d+(?:[.,]\d+)?)\s*%?\)?/g, (whole, figure: string) =>
      Number(figure.replace(",", ".")) === Number(percent) ? "" : whole,
    )
    .replace(/\s+/g, " ")
    .trim();
}
