import type { BodyOf, Item, OperationType } from "../../../api/wire";
import { NO_ITEM } from "../../../catalogue/unlisted";

type AnyOf<Union> = {
  [Key in Union extends unknown ? keyof Union : never]?: Union extends { [Each in Key]?: infer Value }
    ? Key extends keyof Union
      ? Value
      : never
    : never;
};
type AnyBody = AnyOf<BodyOf<OperationType>>;
export type AnyLine = AnyOf<NonNullable<AnyBody["lines"]>[number]>;

/** Whatever any kind of operation can say. A field means the same thing in every kind that has it. */
export type Contents = Omit<AnyBody, "lines" | "bill"> & { lines?: AnyLine[]; credit?: string };

export function contentsOf(body: object): Contents {
  const { bill, ...rest }: AnyBody = body;
  return { ...rest, ...bill };
}

/** Something that an operation names and the branch does not know, with what the device said about it. */
export type Stranger = { id: string; name: string } & (
  | { kind: "item"; item: Partial<Item> }
  | { kind: "customer" | "supplier" }
);

export function strangersIn(
  { lines = [], customerId, customerName, supplierId, supplierName }: Contents,
  known: Record<string, string>,
): Stranger[] {
  const named = new Map<string, Stranger>();
  for (const { itemId: id, name, sku, listPrice, taxRate, packSize, batchNo } of lines) {
    if (id && id !== NO_ITEM && !named.has(id)) {
      // A pack's price says nothing certain about a single unit's.
      const item = { name, sku, price: packSize ? undefined : listPrice, taxRate, tracksLots: batchNo !== undefined };
      named.set(id, { kind: "item", id, name: name ?? sku ?? "", item });
    }
  }
  if (customerId) {
    named.set(customerId, { kind: "customer", id: customerId, name: customerName ?? "" });
  }
  if (supplierId) {
    named.set(supplierId, { kind: "supplier", id: supplierId, name: supplierName ?? "" });
  }
  return [...named.values()].filter(({ id }) => !Object.hasOwn(known, id));
}
