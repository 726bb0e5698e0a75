import type { OperationType, Schemas } from "../../../api/wire";
import type { Capability } from "../../kit/session/context";

export type DraftKind = Schemas["DraftKind"] | "order";

interface Kind {
  list: string;
  section: string;
  posting: OperationType;
  /** What it takes to write one. */
  needs: Capability;
}

export const KINDS = {
  supplier_return: {
    list: "/office/receipts/returns",
    section: "receipts",
    posting: "supplier.return",
    needs: "post_adjustment",
  },
  grn: { list: "/office/receipts", section: "receipts", posting: "grn.post", needs: "post_grn" },
  transfer: { list: "/office/transfers", section: "transfers", posting: "transfer.dispatch", needs: "create_transfer" },
  adjustment: {
    list: "/office/adjustments",
    section: "adjustments",
    posting: "adjustment.post",
    needs: "post_adjustment",
  },
  count: { list: "/office/counts", section: "counts", posting: "count.post", needs: "post_count" },
  order: { list: "/office/orders", section: "orders", posting: "order.place", needs: "manage_orders" },
} as const satisfies Record<DraftKind, Kind>;

/** The first that fits, so the longer of two nested addresses is listed first. */
export function kindAt(path: string): DraftKind {
  return (Object.keys(KINDS) as DraftKind[]).find((kind) => path.startsWith(KINDS[kind].list)) ?? "grn";
}
