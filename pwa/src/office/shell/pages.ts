import { type ComponentType, lazy } from "react";
import { KINDS } from "../drafts/kinds";
import type { Capability } from "../session/context";

type Screen = ComponentType<{ id: string }>;

function page(path: string, needs: Capability, load: () => Promise<{ default: Screen }>) {
  return { path, needs, Screen: lazy(load) };
}

const stockLists = Object.values(KINDS).map(({ list }) => list.replace("/office", ""));

/** Every address under /office, and what it takes to open it. The first that fits wins. */
export const pages = [
  page("", "sales_reports", () => import("../dashboard/DashboardPage")),
  page("/reports", "sales_reports", () => import("../reports/ReportsPage")),
  page("/reports/:id", "sales_reports", () => import("../reports/ReportPage")),
  page("/account", "sign_in", () => import("../account/AccountPage")),
  page("/approvals/:id?", "decide_approval", () => import("../approvals/InboxPage")),
  page("/sales", "sales_reports", () => import("../sales/SalesPage")),
  page("/sales/:id", "sales_reports", () => import("../sales/SalePage")),
  page("/shifts", "run_shift", () => import("../shifts/ShiftsPage")),
  page("/shifts/:id", "run_shift", () => import("../shifts/ShiftPage")),
  page("/customers", "manage_customers", () => import("../customers/CustomersPage")),
  page("/customers/:id", "manage_customers", () => import("../customers/CustomerPage")),
  page("/items", "build_bill", () => import("../catalogue/ItemsPage")),
  page("/items/categories", "manage_categories", () => import("../catalogue/CategoriesPage")),
  page("/items/units", "manage_units", () => import("../catalogue/UnitsPage")),
  page("/items/tax-rates", "manage_items", () => import("../catalogue/TaxRatesPage")),
  page("/items/copy", "copy_items", () => import("../catalogue/CopyPage")),
  page("/items/:id", "build_bill", () => import("../catalogue/ItemPage")),
  page("/labels", "post_grn", () => import("../labels/LabelsPage")),
  page("/import/:id?", "import_files", () => import("../import/ImportPage")),
  page("/stock", "stock_reports", () => import("../stock/StockPage")),
  page("/stock/trace", "stock_reports", () => import("../stock/TracePage")),
  page("/receipts", "draft_grn", () => import("../stock/DocumentsPage")),
  page("/receipts/returns", "draft_grn", () => import("../stock/DocumentsPage")),
  page("/adjustments", "draft_adjustment", () => import("../stock/DocumentsPage")),
  page("/counts", "draft_adjustment", () => import("../stock/DocumentsPage")),
  page("/documents/:id", "draft_grn", () => import("../stock/DocumentPage")),
  ...stockLists.map((list) => page(`${list}/drafts/:id`, "draft_grn", () => import("../drafts/DraftPage"))),
  ...stockLists.map((list) => page(`${list}/unsent/:id`, "draft_grn", () => import("../drafts/UnsentPage"))),
  page("/transfers", "transfer_reports", () => import("../transfers/TransfersPage")),
  page("/transfers/:id", "transfer_reports", () => import("../transfers/TransferPage")),
  page("/suppliers", "manage_suppliers", () => import("../suppliers/SuppliersPage")),
  page("/users", "manage_users", () => import("../users/UsersPage")),
  page("/tills", "manage_tills", () => import("../tills/TillsPage")),
  page("/policy", "set_policy", () => import("../policy/PolicyPage")),
  page("/branches", "manage_branches", () => import("../branches/BranchesPage")),
  page("/branches/:id", "manage_branches", () => import("../branches/BranchPage")),
  page("/audit/:id?", "audit_log", () => import("../audit/AuditPage")),
];
