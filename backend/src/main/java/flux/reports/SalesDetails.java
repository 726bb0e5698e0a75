package flux.reports;

import static flux.protocol.access.Capability.SALES_REPORTS;

import flux.reports.Report.ReportLink;
import java.util.List;

/**
 * The rows that {@link SalesReports} add up, for their own rows to open. The list of sales would not do: it has voided
 * sales and whole bills, and shows a return under its sale's day and cashier.
 */
final class SalesDetails {
    private static final Report DOCUMENTS = new Report(
                    "sales-and-returns",
                    SALES_REPORTS,
                    ReportLink.SALE,
                    "number:code time:time kind:word cashier:text discount:money+ sales:money+ returns:money+ net:money+ tax:money+",
                    "time desc",
                    """
                    select id as link, number, occurred_at as time, 'sale' as kind, actor_id, actor_name as cashier,
                           discount, total as sales, 0.0 as returns, total as net, tax
                    from sales where location_id = :branch and business_day between :from and :to and status = 'posted'
                    union all
                    select sale_id, number, occurred_at, kind, actor_id, actor_name, 0.0, 0.0, total, -total, -tax
                    from refunds where location_id = :branch and business_day between :from and :to and kind = 'return'
                    """)
            .narrowedBy((wanted, where) -> where.given("actor_id = ?", wanted.actorId));

    private static final Report LINES = new Report(
                    "lines-sold",
                    SALES_REPORTS,
                    ReportLink.SALE,
                    "number:code time:time kind:word item:text quantity:quantity+ sales:money+ returns:money+ net:money+",
                    "time desc",
                    """
                    select sales.id as link, number, occurred_at as time, 'sale' as kind, item_id, name as item,
                           quantity * coalesce(pack_size, 1) as quantity, sold.total as sales, 0.0 as returns, sold.total as net
                    from sales join sale_lines sold on sold.location_id = :branch and sold.sale_id = sales.id
                    where sales.location_id = :branch and sales.business_day between :from and :to and status = 'posted'
                      and sold.business_day between :from and :to
                    union all
                    select refunds.sale_id, number, occurred_at, kind, item_id, name,
                           -back.quantity * coalesce(pack_size, 1), 0.0, back.total, -back.total
                    from refunds
                    join refund_lines back on back.location_id = :branch and back.refund_id = refunds.id
                    join sale_lines sold on sold.location_id = :branch and sold.sale_id = back.sale_id and sold.line = back.line
                    where refunds.location_id = :branch and refunds.business_day between :from and :to
                    """)
            .narrowedBy((wanted, where) -> where.given("item_id = ?", wanted.itemId)
                    .given(
                            "item_id in (select id from items where location_id = :branch and category_id = ?)",
                            wanted.categoryId));

    private static final Report PAYMENTS = new Report(
                    "payments",
                    SALES_REPORTS,
                    ReportLink.SALE,
                    "number:code time:time kind:word method:word sales:money+ returns:money+ net:money+ account_payments:money+",
                    "time desc",
                    """
                    select coalesce(sale.id, refund.sale_id) as link, coalesce(sale.number, refund.number, entry.number) as number,
                           tender.occurred_at as time, tender.kind, method, sales, returns, sales - returns as net, account_payments
                    from (%s) tender
                    left join sales sale on sale.location_id = :branch and sale.id = tender.document_id
                    left join refunds refund on refund.location_id = :branch and refund.id = tender.document_id
                    left join account_entries entry on entry.location_id = :branch and entry.document_id = tender.document_id
                                                   and tender.kind = 'account_payment'
                    """.formatted(SalesReports.TENDERS))
            .narrowedBy((wanted, where) -> where.given("method = ?", wanted.method));

    static final List<Report> ALL = List.of(DOCUMENTS, LINES, PAYMENTS);

    private SalesDetails() {}
}
