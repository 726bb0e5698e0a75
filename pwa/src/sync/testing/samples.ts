import type { Branch, Item } from "../../api/wire";
import type { Work } from "../compose";

export const cashier = { id: "cashier", displayName: "Cashier" };

export function aSale(total = "5.00", name = "Tea"): Work<"sale.post"> {
  const line = { itemId: "tea", name, quantity: "1", listPrice: total, unitPrice: total, taxRate: "0" };
  return {
    type: "sale.post",
    actor: cashier,
    body: { lines: [line], total, payments: [{ method: "cash", amount: total }] },
  };
}

export function anItem(fields: Partial<Item> = {}): Item {
  const id = fields.id ?? "tea";
  const plain = { barcodes: [], packs: [], tracksLots: false, archived: false };
  return { id, sku: id, name: id, price: "5.00", taxRate: "0", ...plain, ...fields };
}

export function aBranch(fields: Partial<Branch> = {}): Branch {
  return {
    id: "branch",
    code: "MAIN",
    name: "Main Street",
    currency: "USD",
    currencyDigits: 2,
    timeZone: "UTC",
    pricesIncludeTax: false,
    active: true,
    receiptHeader: "",
    receiptFooter: "",
    taxNumber: "",
    scaleLayouts: [],
    policy: {
      cashierMaxDiscountPercent: "10",
      managerMaxDiscountPercent: "50",
      voidWindowMinutes: 1440,
      returnWindowDays: 30,
      managerMayExport: true,
    },
    ...fields,
  };
}
