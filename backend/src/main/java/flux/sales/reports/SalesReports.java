package flux.sales.reports;

import static flux.reports.Column.code;
import static flux.reports.Column.count;
import static flux.reports.Column.date;
import static flux.reports.Column.money;
import static flux.reports.Column.quantity;
import static flux.reports.Column.text;
import static flux.reports.Column.time;
import static flux.reports.Column.word;
import static flux.reports.Headline.lessIsBetter;
import static flux.reports.Headline.moreIsBetter;
import static flux.reports.Headline.neutral;
import static flux.reports.Order.descending;

import flux.catalogue.MergedItems;
import flux.platform.db.Where;
import flux.protocol.access.Capability;
import flux.reports.Chart;
import flux.reports.Column;
import flux.reports.Formula;
import flux.reports.Report;
import flux.reports.Report.ReportGroup;
import flux.reports.Report.ReportLink;
import flux.reports.ReportFilters;
import flux.reports.ReportSet;
import jakarta.enterprise.inject.Produces;
import java.util.List;

/** A voided sale is in none of these totals. A return counts on the day that it was made. */
public class SalesReports {
    static final String NOT_VOIDED =
            "not in (select sale_id from refunds where location_id = :branch and kind = 'void')";

    /** A bill of gift cards alone sold nothing. */
    public static final String IS_A_SALE = "status = 'posted' and (cards_sold = 0 or total > 0)";

    /** Sales and returns as rows of one shape. */
    public static final String DOCUMENTS = """
            select business_day, occurred_at, actor_id, actor_name, 1 as count, total as sales, 0 as returns, tax,
                   discount, saving
            from sales where location_id = :branch and business_day between :from and :to and %s
            union all
            select business_day, occurred_at, actor_id, actor_name, 0, 0, total, -tax, 0, 0
            from refunds where location_id = :branch and business_day between :from and :to and kind = 'return'
            """.formatted(IS_A_SALE);

    /**
     * How those documents were paid. Each method or way to pay has the money that really moved, and the method {@code difference} has
     * what cash rounding or an approved mismatch left between that and the bill. The method {@code cards_sold} takes out again what went onto gift cards. A payment on account is no sale: that
     * was counted when the goods went.
     */
    static final String TENDERS = """
            select document_id, kind, occurred_at, coalesce(way, method) as method,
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
            select id, 'return', occurred_at, 'difference', 0.0, total + cards_returned - paid, 0.0
            from refunds,
            lateral (select coalesce(-sum(amount), 0) as paid from payments
                     where location_id = :branch and document_id = refunds.id) back
            where location_id = :branch and business_day between :from and :to and kind = 'return' and total + cards_returned <> paid
            union all
            select id, 'sale', occurred_at, 'cards_sold', -cards_sold, 0.0, 0.0
            from sales
            where location_id = :branch and business_day between :from and :to and status = 'posted' and cards_sold > 0
            union all
            select id, 'return', occurred_at, 'cards_sold', 0.0, -cards_returned, 0.0
            from refunds
            where location_id = :branch and business_day between :from and :to and kind = 'return' and cards_returned > 0
            """.formatted(NOT_VOIDED);

    /** The lines that came back on these days, with a receipt or without, in the item's own unit. */
    static final String RETURNED = """
            select refunds.sale_id, number, occurred_at, coalesce(sold.item_id, back.item_id) as item_id, category_id,
                   coalesce(sold.name, back.name) as name, coalesce(sold.tax_rate, back.tax_rate) as tax_rate,
                   back.quantity * coalesce(pack_size, 1) as units, back.total, back.tax, back.taxes, back.cost
            from refunds
            join refund_lines back on back.location_id = :branch and back.refund_id = refunds.id
            left join sale_lines sold on sold.location_id = :branch and sold.sale_id = back.sale_id and sold.line = back.line
            where refunds.location_id = :branch and refunds.business_day between :from and :to
            """;

    static final Column AVERAGE_SALE = money("average_sale")
            .summed()
            .workedOut(Formula.ratio("sales", "count"))
            .hidden();

    private static final Report BY_DAY = Report.overDays("sales-by-day", Capability.SALES_REPORTS)
            .leadingTo(ReportLink.DAY)
            .showing(
                    date("day"),
                    count("count").summed(),
                    money("saving").summed().appended(),
                    money("discount").summed(),
                    money("sales").summed(),
                    money("returns").summed(),
                    money("net").summed(),
                    money("tax").summed(),
                    AVERAGE_SALE)
            .orderedBy(descending("day"))
            .addedUpBy("day")
            .openingWith(
                    moreIsBetter("net"), moreIsBetter("count"), moreIsBetter("average_sale"), lessIsBetter("returns"))
            .drawing(new Chart.OverDays("day", "net"))
            .inShort("day", "net", "count")
            .from(documentsBy("business_day as day, business_day as link", "business_day"));

    private static final Report INVOICES = Report.overDays("invoices", Capability.SALES_REPORTS)
            .leadingTo(ReportLink.SALE)
            .showing(
                    code("number"),
                    time("time"),
                    text("cashier"),
                    text("customer"),
                    word("status"),
                    money("discount").summed(),
                    money("tax").summed(),
                    money("total").summed(),
                    date("day").hidden())
            .orderedBy(descending("day"), descending("time"))
            .openingWith(moreIsBetter("total"), neutral("tax"), lessIsBetter("discount"))
            .inShort("number", "total", "time", "status")
            .from("""
                    select id as link, number, business_day as day, occurred_at as time, actor_name as cashier,
                           customer_name as customer, status, actor_id, customer_id,
                           case when status = 'posted' then discount end as discount,
                           case when status = 'posted' then tax end as tax,
                           case when status = 'posted' then total end as total
                    from sales where location_id = :branch and business_day between :from and :to
                    """)
            .narrowedBy(SalesReports::narrowInvoices);

    private static final Report BY_ITEM = Report.overDays("sales-by-item", Capability.SALES_REPORTS)
            .leadingTo(ReportLink.ITEM)
            .showing(
                    text("item").orWord("unlisted"),
                    code("sku"),
                    quantity("quantity").summed(),
                    money("sales").summed(),
                    money("returns").summed(),
                    money("net").summed(),
                    code("product").hidden())
            .orderedBy(descending("net"))
            .addedUpBy("product")
            .openingWith(moreIsBetter("net"), moreIsBetter("quantity"), lessIsBetter("returns"))
            .drawing(new Chart.Ranking("item", "net"))
            .inShort("item", "net", "quantity")
            .from("""
                    select id as link, product_id as product, name as item, sku, quantity, total + returns as sales, returns, total as net
                    from (%s) sold left join items on location_id = :branch and id = item_id
                    """.formatted(linesBy("item_id")));

    private static final Report BY_CATEGORY = Report.overDays("sales-by-category", Capability.SALES_REPORTS)
            .leadingTo(ReportLink.CATEGORY)
            .showing(
                    text("category"),
                    quantity("quantity").summed(),
                    money("sales").summed(),
                    money("returns").summed(),
                    money("net").summed(),
                    code("category_key").hidden())
            .orderedBy(descending("net"))
            .addedUpBy("category_key")
            .openingWith(moreIsBetter("net"), moreIsBetter("quantity"), lessIsBetter("returns"))
            .drawing(new Chart.Ranking("category", "net"))
            .inShort("category", "net", "quantity")
            .from("""
                    select categories.id as link, categories.name as category, lower(categories.name) as category_key,
                           sum(quantity) as quantity,
                           sum(total + returns) as sales, sum(returns) as returns, sum(total) as net
                    from (%s) sold
                    left join items on items.location_id = :branch and items.id = item_id
                    left join categories on categories.location_id = :branch
                                        and categories.id = coalesce(items.category_id, sold.category_id)
                    group by 1, 2
                    """.formatted(linesBy("item_id, category_id")));

    private static final Report BY_CASHIER = Report.overDays("sales-by-cashier", Capability.SALES_REPORTS)
            .leadingTo(ReportLink.CASHIER)
            .showing(
                    text("cashier"),
                    count("count").summed(),
                    money("discount").summed(),
                    money("sales").summed(),
                    money("returns").summed(),
                    money("net").summed(),
                    AVERAGE_SALE,
                    code("link").hidden())
            .orderedBy(descending("net"))
            .addedUpBy("link")
            .openingWith(
                    moreIsBetter("net"), moreIsBetter("count"), moreIsBetter("average_sale"), lessIsBetter("discount"))
            .drawing(new Chart.Ranking("cashier", "net"))
            .inShort("cashier", "net", "count")
            .from(documentsBy("max(actor_name) as cashier, actor_id as link", "actor_id"));

    private static final Report BY_METHOD = Report.overDays("sales-by-method", Capability.SALES_REPORTS)
            .leadingTo(ReportLink.METHOD)
            .showing(
                    word("method"),
                    money("sales").summed(),
                    money("returns").summed(),
                    money("net").summed(),
                    money("account_payments").summed())
            .orderedBy(descending("net"))
            .addedUpBy("method")
            .openingWith(moreIsBetter("net"), lessIsBetter("returns"), moreIsBetter("account_payments"))
            .drawing(new Chart.Ranking("method", "net"))
            .inShort("method", "net")
            .from("""
                    select method, method as link, sum(sales) as sales, sum(returns) as returns, sum(sales - returns) as net,
                           sum(account_payments) as account_payments
                    from (%s) tenders group by method
                    """.formatted(TENDERS));

    @Produces
    static ReportSet reports() {
        return new ReportSet(
                ReportGroup.SALES,
                10,
                List.of(BY_DAY, INVOICES, BY_ITEM, BY_CATEGORY, BY_CASHIER, BY_METHOD, TaxReport.REPORT));
    }

    /** What was sold less what came back, for each value of some of a line's columns. Items that were merged are one. */
    public static String linesBy(String columns) {
        return """
                select %1$s, sum(quantity) as quantity, sum(total) as total, sum(returns) as returns, sum(tax) as tax, sum(cost) as cost
                from (select %4$s, sum(coalesce(quantity * pack_size, quantity)) as quantity, sum(total) as total, 0 as returns,
                             sum(tax) as tax, sum(cost) as cost
                      from sale_lines
                      where location_id = :branch and business_day between :from and :to and sale_id %2$s
                      group by %1$s
                      union all
                      select %4$s, -units, -total, total, -tax, -cost from (%3$s) returned) lines
                group by %1$s
                """.formatted(
                        columns,
                        NOT_VOIDED,
                        RETURNED,
                        columns.replace("item_id", MergedItems.survivorOf("item_id") + " as item_id"));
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
                        "link in (select document_id from stock_movements where location_id = :branch and "
                                + MergedItems.IS_PART_OF + ")",
                        wanted.itemId)
                .given(
                        "exists (select from payments where location_id = :branch and document_id = link and ? in (method, way))",
                        wanted.method);
    }

    private static String documentsBy(String columns, String key) {
        return """
                select %s, sum(count) as count, sum(saving) as saving, sum(discount) as discount, sum(sales) as sales,
                       sum(returns) as returns, sum(sales - returns) as net, sum(tax) as tax
                from (%s) documents group by %s
                """.formatted(columns, DOCUMENTS, key);
    }
}
