import { useLiveQuery } from "dexie-react-hooks";
import { useCatalogue } from "../../kit/data/useCopy";
import { useOffice } from "../../kit/session/context";
import { noStockOf, type Stock } from "./warnings";

/** What the device's copy says that the branch holds of an item, or of the one that it was merged into. */
export function useStock(itemId: string): Stock {
  const { db } = useOffice().engine;
  const id = useCatalogue().catalogue.get(itemId)?.mergedInto ?? itemId;
  return useLiveQuery(() => db.stock.get(id), [db, id]) ?? noStockOf(itemId);
}
