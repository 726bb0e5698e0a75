import type { Schemas } from "../../api/wire";
import type { Days } from "../frame/periods";
import { type Filters, withFilters } from "../frame/useFilters";

/** Where a report's row leads: to the thing itself, or to the documents that its figures sum up. */
export function addressOfRow(
  kind: Schemas["ReportLink"],
  link: string,
  days: Days,
  branch: string,
): string | undefined {
  const to = (path: string, filters: Filters = {}) => withFilters(`/office/${path}`, { ...filters, branch });
  return {
    none: undefined,
    loss_kind: undefined,
    day: to("sales", { from: link, to: link }),
    cashier: to("sales", { ...days, actorId: link }),
    method: to("sales", { ...days, method: link }),
    supplier: to("receipts", { ...days, supplierId: link }),
    category: to("items", { categoryId: link }),
    sale: to(`sales/${link}`),
    item: to(`items/${link}`),
    shift: to(`shifts/${link}`),
    review: to(`approvals/${link}`),
    transfer: to(`transfers/${link}`),
    customer: to(`customers/${link}`),
  }[kind];
}
