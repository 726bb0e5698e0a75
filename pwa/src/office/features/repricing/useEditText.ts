import type { Schemas } from "../../../api/wire";
import { useLocale } from "../../../language/format";
import { useStrings } from "../../../language/strings";
import { decimalMark } from "../../../language/typedDecimal";
import { useOffice } from "../../kit/session/context";
import { useTaxWords } from "../taxes/useTaxWords";
import { repricingStrings } from "./strings";

/** A change in a shop's words, such as "Up 5% · Ending in .99". */
export function useEditText() {
  const t = useStrings(repricingStrings);
  const mark = decimalMark(useLocale());
  const { formats } = useOffice();
  const { groupOf } = useTaxWords();
  const endingText = (ending: string) =>
    Number(ending) === 0 ? t("whole") : t("endsIn", { ending: ending.replace(/^0\./, mark) });
  const moved = (by: string, format: (size: string) => string) =>
    t(by.startsWith("-") ? "down" : "up", { by: format(by.replace("-", "")) });

  function changeText({ edit: { price = {}, packs, taxRate, taxGroupId }, oldRate }: Schemas["ComingChange"]) {
    const parts = [
      price.percent && moved(price.percent, formats.percent),
      price.amount && moved(price.amount, formats.price),
      price.to && t("becomes", { price: formats.price(price.to) }),
      price.ending && endingText(price.ending),
      packs && t("packPrices"),
      taxGroupId && t("joins", { name: groupOf({ taxGroupId })?.name ?? "…" }),
      taxRate &&
        t(oldRate ? "rateBecomes" : "taxBecomes", {
          old: formats.percent(oldRate ?? "0"),
          rate: formats.percent(taxRate),
        }),
    ];
    return parts.filter(Boolean).join(" · ");
  }

  return { endingText, changeText };
}
