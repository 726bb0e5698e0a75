import { useRead } from "../../kit/data/queries";
import type { Draft, Line } from "../drafts/draft";
import { agreedCostOf, mismatchesOf } from "../on-order/receiving";
import { useOrders, useSurvivorOf } from "../on-order/useOrders";

/** What a draft owes to orders: the one that a receipt delivers, or the terms of the supplier that an order is for. */
export function useOrdering({ kind, orderId, supplierId = "", lines }: Draft) {
  const survivorOf = useSurvivorOf();
  const order = useOrders()?.find(({ id }) => id === orderId);
  const supplied = useRead(
    "L/suppliers/{id}/items",
    { id: supplierId },
    { enabled: kind === "order" && supplierId !== "", live: false },
  ).data?.data;
  const mismatches = order ? mismatchesOf(order, lines, survivorOf) : [];
  return {
    order,
    mismatches,
    mismatchOf: ({ itemId }: Line) => mismatches.find((each) => each.itemId === survivorOf(itemId)),
    agreedCostOf: (itemId: string) => order && agreedCostOf(order, itemId, survivorOf)?.toFixed(),
    termsFor: (itemId: string) => supplied?.find((each) => each.itemId === itemId),
  };
}
