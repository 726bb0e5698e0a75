import { useLiveQuery } from "dexie-react-hooks";
import { useCallback, useMemo } from "react";
import { useCatalogue } from "../../kit/data/useCopy";
import { useOffice } from "../../kit/session/context";
import type { Order, SurvivorOf } from "./orders";
import { onOrderByItem, readOrders } from "./orders";

export function useSurvivorOf(): SurvivorOf {
  const { catalogue } = useCatalogue();
  return useCallback((itemId) => catalogue.get(itemId)?.mergedInto ?? itemId, [catalogue]);
}

/** Every open order, and those that have ended since this device first pulled. They are there offline too. */
export function useOrders(): Order[] | undefined {
  const { db } = useOffice().engine;
  const survivorOf = useSurvivorOf();
  return useLiveQuery(() => readOrders(db, survivorOf), [db, survivorOf]);
}

/** The units that open orders have yet to bring, by item. */
export function useOnOrder() {
  const orders = useOrders();
  const survivorOf = useSurvivorOf();
  return useMemo(() => onOrderByItem(orders ?? [], survivorOf), [orders, survivorOf]);
}
