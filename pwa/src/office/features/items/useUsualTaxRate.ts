import { useMemo } from "react";
import { useRead } from "../../kit/data/queries";
import { useCatalogue } from "../../kit/data/useCopy";
import { usualTaxRate } from "./suggestions";

/** The rate to offer for a new item. A shop that has not yet said what it charges has none. */
export function useUsualTaxRate(): string | undefined {
  const items = useCatalogue();
  const rates = useRead("L/tax-rates", { limit: 1_000 }).data?.data;
  return useMemo(() => usualTaxRate(items.catalogue.all(), rates ?? []), [items, rates]);
}
