package flux.sales.reports;

import static flux.reports.Column.code;
import static flux.reports.Column.money;
import static flux.reports.Column.quantity;
import static flux.reports.Column.text;
import static flux.reports.Column.time;
import static flux.reports.Column.word;
import static flux.reports.Order.descending;

import flux.catalogue.MergedItems;
import flux.protocol.access.Capability;
import flux.protocol.operations.BillLine;
import flux.reports.Report;
import flux.reports.Report.ReportGroup;
import flux.reports.Report.ReportLink;
import flux.reports.ReportSet;
import jakarta.enterprise.inject.Produces;
import java.util.List;

/**
 * The rows that {@link SalesReports} add up, for their own rows to open. The list of sales would not do: it has voided
 * sales and whole bills, and shows a return under its sale's day and cashier.
 */
class SalesDetails {
    private static final Report SALES_AND_RETURNS = Report.overDays("sales-and-returns", Capability.SALES_REPORTS)
            .leadingTo(ReportLink.SALE)
            .showing(
                    code("number"),
                    time("time"),
                    word("kind"),
                    text("cashier"),
                    money("discount").summed(),
                    money("sales").summed(),
                    money("returns").summed(),
                    money("net").summed(),
                    money("tax").summed())
            .orderedBy(descending("time"))
            .inShort("number", "net", "time", "kind")
            .from("""
                    select id as link, number, occurred_at as time, 'sale' as kind, actor_id, actor_name as cashier,
                           discount, total as sales, 0.0 as returns, total as net, tax
                    from sales where location_id = :branch and business_day between :from and :to and %s
                    union all
                    select sale_id, number, occurred_at, kind, actor_id, actor_name, 0.0, 0.0, total, -total, -tax
                    from refunds where location_id = :branch and business_day between :from and :to and kind = 'return'
                    """.formatted(SalesReports.IS_A_SALE))
            .narrowedBy((wanted, where) -> where.given("actor_id = ?", wanted.actorId));

    private static final Report LINES_SOLD = Report.overDays("lines-sold", Capability.SALES_REPORTS)
            .leadingTo(ReportLink.SALE)
            .showing(
                    code("number"),
                    time("time"),
                    word("kind"),
                    text("item"),
                    quantity("quantity").summed(),
                    money("sales").summed(),
                    money("returns").summed(),
                    money("net").summed())
            .orderedBy(descending("time"))
            .inShort("item", "net", "time", "quantity")
            .from("""
                    select sales.id as link, number, occurred_at as time, 'sale' as kind, item_id, category_id, name as item,
                           quantity * coalesce(pack_size, 1) as quantity, sold.total as sales, 0.0 as returns, sold.total as net
                    from sales join sale_lines sold on sold.location_id = :branch and sold.sale_id = sales.id
                    where sales.location_id = :branch and sales.business_day between :from and :to and status = 'posted'
                      and sold.business_day between :from and :to
                    union all
                    select sale_id, number, occurred_at, 'return', item_id, category_id, name, -units, 0.0, total, -total
                    from (%s) returned
                    """.formatted(SalesReports.RETURNED))
            .narrowedBy((wanted, where) -> where.given(
                            BillLine.NO_ITEM.equals(wanted.itemId) ? "item_id = ?" : MergedItems.IS_PART_OF,
                            wanted.itemId)
                    .given(
                            "coalesce((select category_id from items where location_id = :branch and id = %s), category_id) = ?"
                                    .formatted(MergedItems.survivorOf("item_id")),
                            wanted.categoryId));

    private static final Report PAYMENTS = Report.overDays("payments", Capability.SALES_REPORTS)
            .leadingTo(ReportLink.SALE)
            .showing(
                    code("number"),
                    time("time"),
                    word("kind"),
                    word("method"),
                    money("sales").summed(),
                    money("returns").summed(),
                    money("net").summed(),
                    money("account_payments").summed())
            .orderedBy(descending("time"))
            .inShort("number", "net", "time", "method")
            .from("""
                    select coalesce(sale.id, refund.sale_id) as link, coalesce(sale.number, refund.number, entry.number) as number,
                           tender.occurred_at as time, case when account_payments < 0 then 'payment_reversed' else tender.kind end as kind,
                           method, sales, returns, sales - returns as net, account_payments
                    from (%s) tender
                    left join sales sale on sale.location_id = :branch and sale.id = tender.document_id
                    left join refunds refund on refund.location_id = :branch and refund.id = tender.document_id
                    left join account_entries entry on entry.location_id = :branch and entry.document_id = tender.document_id
                                                   and tender.kind = 'account_payment'
                    """.formatted(SalesReports.TENDERS))
            .narrowedBy((wanted, where) -> where.given("method = ?", wanted.method));

    @Produces
    static ReportSet reports() {
        return new ReportSet(ReportGroup.SALES, 40, List.of(SALES_AND_RETURNS, LINES_SOLD, PAYMENTS));
    }
}
