import { limits } from "../../../api/limits";
import type { OfferTerms } from "../../../api/wire";
import type { Language } from "../../../language/language";
import type { Wording } from "../offer-terms/Wording";
import { kindStrings } from "./kindStrings";
import type { LayoutName } from "./kinds";

/** Short, since it is printed on receipts. */
export function suggestedName(layout: LayoutName, terms: OfferTerms, wording: Wording, language: Language): string {
  const t = kindStrings.in(language);
  const gist = wording.briefly().gist(terms);
  const names: Partial<Record<LayoutName, string>> = {
    meal_deal: t("meal_deal"),
    happy_hour: t("prefixed", { kind: t("happy_hour"), gist }),
    coupon: t("prefixed", { kind: t("coupon"), gist }),
    group_prices: terms.customerGroup && t("pricesFor", { group: terms.customerGroup }),
  };
  return [...(names[layout] ?? gist)].slice(0, limits.nameLength / 2).join("");
}
