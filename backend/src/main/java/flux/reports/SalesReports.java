package flux.reports;

import static flux.protocol.access.Capability.MANAGEMENT_REPORTS;
import static flux.protocol.access.Capability.SALES_REPORTS;

import flux.platform.db.Where;
import flux.reports.Report.ReportLink;
import java.util.List;

/** A voided sale is in none of these totals. A return counts on the day that it was made. */
final class SalesReports {
    static final String NOT_VOIDED =
            "not in (select sale_id from refunds where location_id = :branch and kind = 'void')";

    /** Sales and returns as rows of one shape. */
    static final String DOCUMENTS = """
            select business_day, actor_id, actor_name, 1 as count, total as sales, 0 as returns, tax, discount
            from sales where location_id = :branch and business_day between :from and :to and status = 'posted'
            union all
            select business_day, actor_id, actor_name, 0, 0, total, -tax, 0
            from refunds where location_id = :branch and business_day between :from and :to and kind = 'return'
            """;

    /**
     * How those documents were paid. Each method has the money that really moved, and the method {@code difference} has
     * what cash rounding or an approved mismatch left between that and the bill. A payment on account is no sale: that
     * was counted when the goods went.
     */
    static final String TENDERS = """
            select document_id, kind, occurred_at, method,
                   case when kind = 'sale' then amount else 0 end as sales,
                   case when kind = 'return' then -amount else 0 end as returns,
                   case when kind = 'account_payment' then amount else 0 end as account_payments
            from payments
            where location_id = :branch and business_day between :from and :to
              and kind in ('sale', 'return', 'account_payment') and document_id %s
            union all
            select id, 'sale', occurred_at, 'difference', -(cash_rounding + difference), 0.0, 0.0
            from sales
            where location_id = :branch and business_day between :from and :to and status = 'posted'
              and cash_rounding + difference <> 0
            union all
            select id, 'return', occurred_at, 'difference', 0.0, total - paid, 0.0
            from refunds,
            lateral (select coalesce(-sum(amount), 0) as paid from payments
                     where location_id = :branch and document_id = refunds.id) back
            where location_id = :branch and business_day between :from and :to and kind = 'return' and total <> paid
            """.formatted(NOT_VOIDED);

    static final List<Report> ALL = List.of(
            new Report(
                    "sales-by-day",
                    SALES_REPORTS,
                    ReportLink.DAY,
                    "day:date count:count+ discount:money+ sales:money+ returns:money+ net:money+ tax:money+",
                    "day desc",
                    documentsBy("business_day as day, business_day as link", "business_day")),
            new Report(
                            "invoices",
                            SALES_REPORTS,
                            ReportLink.SALE,
                            "number:code time:time cashier:text customer:text status:word discount:money+ tax:money+ total:money+",
                            "day desc, time desc",
                            """
                    select id as link, number, business_day as day, occurred_at as time, actor_name as cashier,
                           customer_name as customer, status, actor_id, customer_id,
                           case when status = 'posted' then discount end as discount,
                           case when status = 'posted' then tax end as tax,
                           case when status = 'posted' then total end as total
                    from sales where location_id = :branch and business_day between :from and :to
                    """)
                    .narrowedBy(SalesReports::narrowInvoices),
            new Report(
                    "sales-by-item",
                    SALES_REPORTS,
                    ReportLink.ITEM,
                    "item:text sku:code quantity:quantity+ sales:money+ returns:money+ net:money+",
                    "net desc",
                    """
                    select id as link, name as item, sku, quantity, total + returns as sales, returns, total as net
                    from (%s) sold join items on location_id = :branch and id = item_id
                    """.formatted(linesBy("item_id"))),
            new Report(
                    "sales-by-category",
                    SALES_REPORTS,
                    ReportLink.CATEGORY,
                    "category:text quantity:quantity+ sales:money+ returns:money+ net:money+",
                    "net desc",
                    """
                    select categories.id as link, categories.name as category, sum(quantity) as quantity,
                           sum(total + returns) as sales, sum(returns) as returns, sum(total) as net
                    from (%s) sold
                    join items on items.location_id = :branch and items.id = item_id
                    left join categories on categories.location_id = :branch and categories.id = category_id
                    group by 1, 2
                    """.formatted(linesBy("item_id"))),
            new Report(
                    "sales-by-cashier",
                    SALES_REPORTS,
                    ReportLink.CASHIER,
                    "cashier:text count:count+ discount:money+ sales:money+ returns:money+ net:money+",
                    "net desc",
                    documentsBy("max(actor_name) as cashier, actor_id as link", "actor_id")),
            new Report(
                    "sales-by-method",
                    SALES_REPORTS,
                    ReportLink.METHOD,
                    "method:word sales:money+ returns:money+ net:money+ account_payments:money+",
                    "net desc",
                    """
                    select method, method as link, sum(sales) as sales, sum(returns) as returns, sum(sales - returns) as net,
                           sum(account_payments) as account_payments
                    from (%s) tenders group by method
                    """.formatted(TENDERS)),
            new Report(
                    "tax",
                    SALES_REPORTS,
                    ReportLink.NONE,
                    "tax_rate:percent before_tax:money+ tax:money+ total:money+",
                    "tax_rate",
                    "select tax_rate, total - tax as before_tax, tax, total from (%s) sold"
                            .formatted(linesBy("tax_rate"))),
            CostReports.MARGIN,
            new Report(
                    "shifts",
                    MANAGEMENT_REPORTS,
                    ReportLink.SHIFT,
                    "opened:time closed:time cashier:text till:text expected_cash:money+ counted_cash:money+ variance:money+ amended:word",
                    "opened desc",
                    """
                    select s.id as link, opened_at as opened, closed_at as closed, opened_by as cashier, tills.name as till,
                           expected_cash, counted_cash, counted_cash - expected_cash as variance, nullif(amended, false)::text as amended
                    from shifts s
                    left join tills on tills.location_id = :branch and tills.id = till_id,
                    lateral (select opening_float
                                 + (select coalesce(sum(amount), 0) from payments
                                    where location_id = :branch and shift_id = s.id and method = 'cash')
                                 + (select coalesce(sum(amount), 0)
                                    from reviews, jsonb_to_recordset(takings -> 'tenders') t (method text, amount numeric)
                                    where location_id = :branch and shift_id = s.id and state = 'held' and method = 'cash')
                                 as expected_cash,
                                 (select sum(amount) from jsonb_to_recordset(counted) c (method text, amount numeric)
                                  where method = 'cash') as counted_cash
                             offset 0) drawer
                    where s.location_id = :branch and business_day between :from and :to
                    """));

    private SalesReports() {}

    /** What was sold less what came back, for each value of one of a line's columns. */
    static String linesBy(String column) {
        return """
                select %1$s, sum(quantity) as quantity, sum(total) as total, sum(returns) as returns, sum(tax) as tax, sum(cost) as cost
                from (select %1$s, sum(coalesce(quantity * pack_size, quantity)) as quantity, sum(total) as total, 0 as returns,
                             sum(tax) as tax, sum(cost) as cost
                      from sale_lines
                      where location_id = :branch and business_day between :from and :to and sale_id %2$s
                      group by 1
                      union all
                      select %1$s, -back.quantity * coalesce(pack_size, 1), -back.total, back.total, -back.tax, -back.cost
                      from refunds
                      join refund_lines back on back.location_id = :branch and back.refund_id = refunds.id
                      join sale_lines sold on sold.location_id = :branch and sold.sale_id = back.sale_id and sold.line = back.line
                      where refunds.location_id = :branch and refunds.business_day between :from and :to) lines
                group by 1
                """.formatted(column, NOT_VOIDED);
    }

    /** As the list of sales is narrowed. */
    private static void narrowInvoices(ReportFilters wanted, Where where) {
        where.given("number = ?", wanted.number)
                .given("status = ?", wanted.status)
                .given("actor_id = ?", wanted.actorId)
                .given("customer_id = ?", wanted.customerId)
                .given(
                        "link in (select document_id from payments where location_id = :branch and shift_id = ?)",
                        wanted.shiftId)
                .given(
                        "link in (select document_id from stock_movements where location_id = :branch and item_id = ?)",
                        wanted.itemId)
                .given(
                        "exists (select from payments where location_id = :branch and document_id = link and method = ?)",
                        wanted.method);
    }

    private static String documentsBy(String columns, String key) {
        return """
                select %s, sum(count) as count, sum(discount) as discount, sum(sales) as sales, sum(returns) as returns,
                       sum(sales - returns) as net, sum(tax) as tax
                from (%s) documents group by %s
                """.formatted(columns, DOCUMENTS, key);
    }
}
