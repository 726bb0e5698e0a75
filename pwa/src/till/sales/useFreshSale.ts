import { useLiveQuery } from "dexie-react-hooks";
import { useCounter } from "../context";
import { saleById } from "./findSales";
import type { TillSale } from "./tillSale";

/** The sale as it stands now, since another till may refund it while it is on screen here. */
export function useFreshSale(seen: TillSale): TillSale {
  const counter = useCounter();
  return useLiveQuery(() => saleById(counter, seen.id, seen), [counter, seen]) ?? seen;
}
