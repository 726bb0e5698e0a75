import type { Schemas } from "../../../api/wire";
import type { Days } from "../../kit/filters/periods";
import { type Filters, withFilters } from "../../kit/filters/useFilters";

/**
 * Where a report's row leads: to the rows that its figures sum up, or else to the thing itself. A row of several
 * branches has no `branch`, and can lead only to another report over them all.
 */
export function addressOfRow(
  report: string,
  kind: Schemas["ReportLink"],
  link: string,
  days: Days,
  branch: string | undefined,
): string | undefined {
  const to = (path: string, filters: Filters = {}) => branch && withFilters(`/office/${path}`, { ...filters, branch });
  const detail = (name: string, filters: Filters) =>
    withFilters(`/office/reports/${name}`, { ...days, ...filters, ...(branch ? { branch } : { all: "true" }) });
  return {
    none: undefined,
    day: detail("sales-and-returns", { from: link, to: link }),
    // Exceptions count voided sales too, which only the list of sales has.
    cashier:
      report === "sales-by-cashier"
        ? detail("sales-and-returns", { actorId: link })
        : to("sales", { ...days, actorId: link }),
    method: detail("payments", { method: link }),
    loss_kind: detail("losses-by-item", { kind: link }),
    supplier: report === "payables" ? to(`suppliers/${link}`) : to("receipts", { ...days, supplierId: link }),
    stock_document: to(`documents/${link}`),
    category: detail("lines-sold", { categoryId: link }),
    sale: to(`sales/${link}`),
    item: report === "sales-by-item" ? detail("lines-sold", { itemId: link }) : to(`items/${link}`),
    offer: to(`offers/${link}`),
    shift: to(`shifts/${link}`),
    review: to(`approvals/${link}`),
    transfer: to(`transfers/${link}`),
    customer: to(`customers/${link}`),
  }[kind];
}
