import type { Item, Tax } from "../../../api/wire";
import { useBranchTaxes } from "../../../catalogue/useBranchTaxes";
import { language } from "../../../language/language";
import { useStrings } from "../../../language/strings";
import { taxLabel } from "../../../language/taxWords";
import { useOffice } from "../../kit/session/context";
import { taxStrings } from "./strings";

export function useTaxWords() {
  const t = useStrings(taxStrings);
  const { engine, formats } = useOffice();
  const { groups } = useBranchTaxes(engine);
  const groupOf = ({ taxGroupId }: Pick<Item, "taxGroupId">) => groups.find(({ id }) => id === taxGroupId);

  function inWords(tax: Tax): string {
    const label = taxLabel({ formats, language: language.get() }, tax);
    return tax.compound || tax.onTop ? t(tax.compound ? "compounded" : "onTop", { tax: label }) : label;
  }

  return {
    groupOf,
    /** An item's group by name, or else its rate. */
    taxOf: (item: Pick<Item, "taxRate" | "taxGroupId">) => groupOf(item)?.name ?? formats.percent(item.taxRate),
    listed: (taxes: Tax[]) => taxes.map(inWords).join(" + "),
  };
}
