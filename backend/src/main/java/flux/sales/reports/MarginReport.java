package flux.sales.reports;

import static flux.reports.Column.code;
import static flux.reports.Column.money;
import static flux.reports.Column.percent;
import static flux.reports.Column.quantity;
import static flux.reports.Column.text;
import static flux.reports.Headline.moreIsBetter;
import static flux.reports.Headline.neutral;
import static flux.reports.Order.descending;

import flux.catalogue.MergedItems;
import flux.protocol.access.Capability;
import flux.reports.Chart;
import flux.reports.Formula;
import flux.reports.Report;
import flux.reports.Report.ReportGroup;
import flux.reports.Report.ReportLink;
import flux.reports.ReportSet;
import jakarta.enterprise.inject.Produces;
import java.util.List;

public class MarginReport {
    /** A sale's line has the cost that it was first given, and the ledger what has mended it since. */
    public static final String SOLD =
            """
            select item_id, quantity, total - tax as before_tax,
                   case when costed_at is null then total - tax end as uncosted,
                   case when costed_at is not null then cost end as cost,
                   case when costed_at is not null then total - tax - cost end as margin
            from (select item_id, sum(quantity) as quantity, sum(total) as total, sum(tax) as tax, sum(cost) as cost
                  from (select item_id, quantity, total, tax, cost, true as traded from (%s) sold
                        union all
                        select %s, 0, 0, 0, -value, false from stock_movements
                        where location_id = :branch and business_day between :from and :to
                          and (kind = 'revaluation' or (mends and kind in ('sale', 'return') and document_id %s))) costs
                  group by item_id having bool_or(traded) or round(sum(cost), 6) <> 0) sums
            left join stock_levels on location_id = :branch and id = item_id
            """.formatted(SalesReports.linesBy("item_id"), MergedItems.survivorOf("item_id"), SalesReports.NOT_VOIDED);

    /** What was sold at an unknown cost is in neither the margin nor its percentage. */
    private static final Report MARGIN = Report.overDays("margin", Capability.MANAGEMENT_REPORTS)
            .leadingTo(ReportLink.ITEM)
            .showing(
                    text("item").orWord("unlisted"),
                    code("sku"),
                    quantity("quantity").summed(),
                    money("before_tax").summed(),
                    money("uncosted").summed(),
                    money("cost").summed(),
                    money("margin").summed(),
                    percent("margin_percent").summed().workedOut(Formula.perHundred("margin", "costed")),
                    money("costed").summed().hidden(),
                    code("product").hidden())
            .orderedBy(descending("margin").blanksLast())
            .addedUpBy("product")
            .openingWith(
                    moreIsBetter("margin"), moreIsBetter("margin_percent"), moreIsBetter("before_tax"), neutral("cost"))
            .drawing(new Chart.Ranking("item", "margin"))
            .inShort("item", "margin", "margin_percent", "before_tax")
            .from("""
            select id as link, product_id as product, name as item, sku, quantity, before_tax, uncosted, cost, margin,
                   before_tax - coalesce(uncosted, 0) as costed
            from (%s) sold left join items on location_id = :branch and id = item_id
            """.formatted(SOLD));

    @Produces
    static ReportSet reports() {
        return new ReportSet(ReportGroup.SALES, 20, List.of(MARGIN));
    }
}
