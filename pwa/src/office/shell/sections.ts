import {
  BadgePercent,
  Boxes,
  ChartColumn,
  CircleCheckBig,
  ClipboardList,
  Clock,
  Contact,
  Diff,
  Factory,
  FileUp,
  LayoutDashboard,
  type LucideIcon,
  Package,
  PackagePlus,
  Plug,
  ReceiptText,
  ScrollText,
  ShieldCheck,
  ShoppingCart,
  Store,
  TabletSmartphone,
  Tags,
  Truck,
  Users,
  Wallet,
} from "lucide-react";
import type { Capability } from "../kit/session/context";
import type { sectionNames } from "../kit/words/sectionNames";

type Name = Parameters<ReturnType<typeof sectionNames.in>>[0];

interface Section {
  name: Name;
  path: string;
  icon: LucideIcon;
  needs: Capability;
}

export const menu: { name?: Name; sections: Section[] }[] = [
  {
    sections: [
      { name: "dashboard", path: "/office", icon: LayoutDashboard, needs: "sales_reports" },
      { name: "approvals", path: "/office/approvals", icon: CircleCheckBig, needs: "decide_approval" },
      { name: "reports", path: "/office/reports", icon: ChartColumn, needs: "sales_reports" },
    ],
  },
  {
    name: "selling",
    sections: [
      { name: "sales", path: "/office/sales", icon: ReceiptText, needs: "sales_reports" },
      { name: "shifts", path: "/office/shifts", icon: Clock, needs: "run_shift" },
      { name: "customers", path: "/office/customers", icon: Contact, needs: "manage_customers" },
    ],
  },
  {
    name: "catalogue",
    sections: [
      { name: "items", path: "/office/items", icon: Package, needs: "build_bill" },
      { name: "offers", path: "/office/offers", icon: BadgePercent, needs: "manage_offers" },
      { name: "labels", path: "/office/labels", icon: Tags, needs: "post_grn" },
      { name: "import", path: "/office/import", icon: FileUp, needs: "import_files" },
    ],
  },
  {
    name: "inventory",
    sections: [
      { name: "stock", path: "/office/stock", icon: Boxes, needs: "stock_reports" },
      { name: "orders", path: "/office/orders", icon: ShoppingCart, needs: "manage_orders" },
      { name: "receipts", path: "/office/receipts", icon: PackagePlus, needs: "draft_grn" },
      { name: "transfers", path: "/office/transfers", icon: Truck, needs: "transfer_reports" },
      { name: "adjustments", path: "/office/adjustments", icon: Diff, needs: "draft_adjustment" },
      { name: "counts", path: "/office/counts", icon: ClipboardList, needs: "draft_adjustment" },
      { name: "suppliers", path: "/office/suppliers", icon: Factory, needs: "manage_suppliers" },
    ],
  },
  {
    name: "business",
    sections: [
      { name: "users", path: "/office/users", icon: Users, needs: "manage_users" },
      { name: "tills", path: "/office/tills", icon: TabletSmartphone, needs: "manage_tills" },
      { name: "waysToPay", path: "/office/ways-to-pay", icon: Wallet, needs: "set_up_tills" },
      { name: "policy", path: "/office/policy", icon: ShieldCheck, needs: "set_policy" },
      { name: "branches", path: "/office/branches", icon: Store, needs: "manage_branches" },
      { name: "integrations", path: "/office/integrations", icon: Plug, needs: "manage_integrations" },
      { name: "audit", path: "/office/audit", icon: ScrollText, needs: "audit_log" },
    ],
  },
];

export function sectionAt(address: string): Section | undefined {
  const path = address.split("/").slice(0, 3).join("/");
  return menu.flatMap(({ sections }) => sections).find((section) => section.path === path);
}
