import { type ComponentType, lazy } from "react";
import { KINDS } from "../features/drafts/kinds";
import type { Capability } from "../kit/session/context";

type Screen = ComponentType<{ id: string }>;

function page(path: string, needs: Capability, load: () => Promise<{ default: Screen }>) {
  return { path, needs, Screen: lazy(load) };
}

const stockLists = Object.values(KINDS).map(({ list }) => list.replace("/office", ""));

/** Every address under /office, and what it takes to open it. The first that fits wins. */
export const pages = [
  page("", "sales_reports", () => import("../features/dashboard/DashboardPage")),
  page("/reports", "sales_reports", () => import("../features/reports/ReportsPage")),
  page("/reports/journal", "read_journal", () => import("../features/accounting/JournalPage")),
  page("/reports/journal/accounts", "read_journal", () => import("../features/accounting/AccountsPage")),
  page("/reports/:id", "sales_reports", () => import("../features/reports/ReportPage")),
  page("/account", "sign_in", () => import("../features/account/AccountPage")),
  page("/approvals/:id?", "decide_approval", () => import("../features/approvals/InboxPage")),
  page("/sales", "sales_reports", () => import("../features/sales/SalesPage")),
  page("/sales/:id", "sales_reports", () => import("../features/sales/SalePage")),
  page("/shifts", "run_shift", () => import("../features/shifts/ShiftsPage")),
  page("/shifts/:id", "run_shift", () => import("../features/shifts/ShiftPage")),
  page("/customers", "manage_customers", () => import("../features/customers/CustomersPage")),
  page("/customers/cards", "manage_cards", () => import("../features/cards/CardsPage")),
  page("/customers/cards/:id", "manage_cards", () => import("../features/cards/CardPage")),
  page("/customers/:id", "manage_customers", () => import("../features/customers/CustomerPage")),
  page("/items", "build_bill", () => import("../features/catalogue/ItemsPage")),
  page("/items/coming", "manage_items", () => import("../features/catalogue/ComingPage")),
  page("/items/categories", "manage_categories", () => import("../features/catalogue/CategoriesPage")),
  page("/items/units", "manage_units", () => import("../features/catalogue/UnitsPage")),
  page("/items/tax-groups", "manage_items", () => import("../features/catalogue/TaxGroupsPage")),
  page("/items/tax-rates", "manage_items", () => import("../features/catalogue/TaxRatesPage")),
  page("/items/quick-keys", "set_up_tills", () => import("../features/catalogue/QuickKeysPage")),
  page("/items/unlisted", "manage_items", () => import("../features/catalogue/UnlistedPage")),
  page("/items/branches", "change_every_branch", () => import("../features/sharing/AcrossBranchesPage")),
  page("/items/:id/merge", "post_adjustment", () => import("../features/merging/MergePage")),
  page("/items/:id", "build_bill", () => import("../features/catalogue/ItemPage")),
  page("/offers", "manage_offers", () => import("../features/offers/OffersPage")),
  page("/offers/list/:id", "manage_offers", () => import("../features/offers/OffersPage")),
  page("/offers/new", "manage_offers", () => import("../features/offers/NewOfferPage")),
  page("/offers/:id", "manage_offers", () => import("../features/offers/OfferPage")),
  page("/labels", "post_grn", () => import("../features/labels/LabelsPage")),
  page("/import/:id?", "import_files", () => import("../features/import/ImportPage")),
  page("/stock", "stock_reports", () => import("../features/stock/StockPage")),
  page("/stock/trace", "stock_reports", () => import("../features/stock/TracePage")),
  page("/receipts", "draft_grn", () => import("../features/documents/DocumentsPage")),
  page("/receipts/file", "import_files", () => import("../features/deliveries/DeliveryPage")),
  page("/receipts/returns", "draft_grn", () => import("../features/documents/DocumentsPage")),
  page("/adjustments", "draft_adjustment", () => import("../features/documents/DocumentsPage")),
  page("/counts", "draft_adjustment", () => import("../features/documents/DocumentsPage")),
  page("/documents/:id", "draft_grn", () => import("../features/documents/DocumentPage")),
  ...stockLists.map((list) =>
    page(`${list}/drafts/:id`, "draft_grn", () => import("../features/draft-editor/DraftPage")),
  ),
  ...stockLists.map((list) =>
    page(`${list}/unsent/:id`, "draft_grn", () => import("../features/documents/UnsentPage")),
  ),
  page("/orders", "manage_orders", () => import("../features/orders/OrdersPage")),
  page("/orders/suggested", "manage_orders", () => import("../features/orders/SuggestionsPage")),
  page("/orders/:id", "manage_orders", () => import("../features/orders/OrderPage")),
  page("/transfers", "transfer_reports", () => import("../features/transfers/TransfersPage")),
  page("/transfers/:id", "transfer_reports", () => import("../features/transfers/TransferPage")),
  page("/suppliers", "manage_suppliers", () => import("../features/suppliers/SuppliersPage")),
  page("/suppliers/:id", "manage_suppliers", () => import("../features/suppliers/SupplierPage")),
  page("/users", "manage_users", () => import("../features/users/UsersPage")),
  page("/tills", "manage_tills", () => import("../features/tills/TillsPage")),
  page("/ways-to-pay", "set_up_tills", () => import("../features/ways-to-pay/WaysToPayPage")),
  page("/policy", "set_policy", () => import("../features/policy/PolicyPage")),
  page("/branches", "manage_branches", () => import("../features/branches/BranchesPage")),
  page("/branches/:id", "manage_branches", () => import("../features/branches/BranchPage")),
  page("/integrations", "manage_integrations", () => import("../features/integrations/IntegrationsPage")),
  page("/integrations/webhooks/:id", "manage_integrations", () => import("../features/integrations/WebhookPage")),
  page("/backups", "manage_integrations", () => import("../features/backups/BackupsPage")),
  page("/audit/:id?", "audit_log", () => import("../features/audit/AuditPage")),
];
