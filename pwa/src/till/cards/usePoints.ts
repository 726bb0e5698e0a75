import { useLiveQuery } from "dexie-react-hooks";
import { useStorePart } from "../../state/useStore";
import { customerOf } from "../bill/cart";
import { useCounter } from "../context";
import { pointsOf } from "./points";

/** Those of the bill's customer. */
export function usePoints() {
  const counter = useCounter();
  const customerId = useStorePart(counter.cart, customerOf);
  const link = useStorePart(counter.engine.status, (status) => status.link);
  return useLiveQuery(() => pointsOf(counter, customerId), [counter, customerId, link]);
}
