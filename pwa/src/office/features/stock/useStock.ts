import { useLiveQuery } from "dexie-react-hooks";
import { useOffice } from "../../kit/session/context";
import { noStockOf, type Stock } from "./warnings";

/** What the device's copy says that the branch holds of an item. */
export function useStock(itemId: string): Stock {
  const { db } = useOffice().engine;
  return useLiveQuery(() => db.stock.get(itemId), [db, itemId]) ?? noStockOf(itemId);
}
