import { useLiveQuery } from "dexie-react-hooks";
import { useMemo } from "react";
import { Money } from "../../../../money/money";
import { useCatalogue } from "../../../kit/data/useCopy";
import { useOffice } from "../../../kit/session/context";
import { Shelves } from "./Shelves";

/** From the device's own copy, once that has been read. */
export function useShelves(): Shelves | undefined {
  const { engine, branch } = useOffice();
  const { db, clock } = engine;
  const { currencyDigits, pricesIncludeTax } = branch;
  const items = useCatalogue();
  const tables = useLiveQuery(
    () => Promise.all([db.units.toArray(), db.stock.toArray(), db.taxRates.toArray(), db.taxGroups.toArray()]),
    [db],
  );
  return useMemo(() => {
    if (!tables) {
      return undefined;
    }
    const [units, stock, rates, groups] = tables;
    return new Shelves({
      money: new Money(currencyDigits),
      pricesIncludeTax,
      items: items.catalogue.all(),
      weighedUnitIds: new Set(units.filter(({ fractional }) => fractional).map(({ id }) => id)),
      costs: new Map(stock.filter(({ costKnown }) => costKnown !== false).map((each) => [each.id, each.averageCost])),
      taxes: { rates, groups },
      time: clock.now(),
    });
  }, [tables, items, currencyDigits, pricesIncludeTax, clock]);
}
