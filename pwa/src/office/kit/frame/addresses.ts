const LISTS: Record<string, string> = {
  "sale.post": "sales",
  "sale.exchange": "sales",
  "shift.open": "shifts",
  "transfer.dispatch": "transfers",
  "order.place": "orders",
  "grn.post": "documents",
  "grn.reverse": "documents",
  "supplier.return": "documents",
  "adjustment.post": "documents",
  "count.post": "documents",
  "transfer.receive": "documents",
  "transfer.cancel": "documents",
};

/** The page of the document that an operation of this type made, if it has one. */
export function documentAddress(type: string, id: string): string | undefined {
  return LISTS[type] && `/office/${LISTS[type]}/${id}`;
}
