import type { Change } from "../api/wire";
import type { DeviceDatabase } from "./database";

/** Kinds of change of which a branch has one. */
export const SINGLES = ["branch", "roster", "till_setup", "destinations"] as const;

/** Kinds of change that are kept a row each, and where. */
export const TABLES = {
  category: "categories",
  unit: "units",
  tax_rate: "taxRates",
  tax_group: "taxGroups",
  offer: "offers",
  shelf_life: "shelfLives",
  customer: "customers",
  card: "cards",
  shift: "shifts",
  parked_bill: "parkedBills",
  sale: "sales",
  supplier: "suppliers",
  stock: "stock",
  draft: "drafts",
  transfer: "transfers",
  supplier_invoice: "supplierInvoices",
  order: "orders",
} as const satisfies Partial<Record<Change["kind"], keyof DeviceDatabase>>;

export const ROW_KINDS = Object.keys(TABLES) as (keyof typeof TABLES)[];
