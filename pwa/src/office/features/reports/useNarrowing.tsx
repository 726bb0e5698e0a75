import { shopWords } from "../../../language/shopWords";
import { useStrings } from "../../../language/strings";
import { useCatalogue, useNamed } from "../../kit/data/useCopy";
import { LinkedFilter } from "../../kit/filters/Filters";
import { oneOf, useFilters } from "../../kit/filters/useFilters";
import { TRACE_KINDS } from "./CashierRates";
import { reportStrings } from "./strings";

const SUBSETS = ["within_week", "overdue", "silent"] as const;
const METHODS = ["cash", "card", "credit", "other"] as const;

/** The filters that came with the link from a figure, the buttons that take them off, and their names for a printed page. */
export function useNarrowing() {
  const t = useStrings(reportStrings);
  const shop = useStrings(shopWords);
  const { catalogue } = useCatalogue();
  const categories = useNamed("categories");
  const [{ actorId, itemId, categoryId, method, kind, ...address }] = useFilters();
  const only = oneOf(SUBSETS, address.only);
  const tender = oneOf(METHODS, method);
  const labels = Object.entries({
    only: only && t(only),
    actorId: actorId && t("onePerson"),
    itemId: itemId && (catalogue.get(itemId)?.name ?? t("oneItem")),
    categoryId: categoryId && (categories.nameOf(categoryId) ?? t("oneCategory")),
    method: method && (tender ? shop(tender) : t("difference")),
    kind: kind && t(oneOf(TRACE_KINDS, kind) ? "oneTrace" : "oneKind"),
  }).flatMap(([name, label]) => (label ? { name, label } : []));
  return {
    filters: { only, actorId, itemId, categoryId, method, kind },
    control: labels.map((filter) => <LinkedFilter key={filter.name} {...filter} />),
    inWords: labels.map(({ label }) => label),
  };
}
