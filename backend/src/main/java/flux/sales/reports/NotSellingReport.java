package flux.sales.reports;

import static flux.reports.Column.code;
import static flux.reports.Column.count;
import static flux.reports.Column.date;
import static flux.reports.Column.money;
import static flux.reports.Column.quantity;
import static flux.reports.Column.text;
import static flux.reports.Headline.lessIsBetter;
import static flux.reports.Order.ascending;
import static flux.reports.Order.descending;
import static java.util.Objects.requireNonNullElse;

import flux.catalogue.MergedItems;
import flux.platform.db.Where;
import flux.protocol.Require;
import flux.protocol.access.Capability;
import flux.reports.Chart;
import flux.reports.Report;
import flux.reports.Report.ReportGroup;
import flux.reports.Report.ReportLink;
import flux.reports.ReportFilters;
import flux.reports.ReportSet;
import jakarta.enterprise.inject.Produces;
import java.util.List;

/** Stock that was already on the shelf some days ago, and of which none has been sold since. */
class NotSellingReport {
    private static final int USUAL_DAYS = 30;
    private static final int MOST_DAYS = 3_650;

    private static final String IS_A_SALE = "kind = 'sale' and not mends and document_id " + SalesReports.NOT_VOIDED;

    /** An item that has never sold has been waiting since it first came in. */
    private static final String STOCK = """
            select items.id as link, items.name as item, sku, categories.name as category, on_hand,
                   case when costed_at is not null then value end as value,
                   last_sold, :today - coalesce(last_sold, first_in) as idle_days, 1 as item_count
            from stock_levels levels
            join items on items.location_id = :branch and items.id = levels.id
            left join categories on categories.location_id = :branch and categories.id = category_id,
            lateral (select max(business_day) filter (where %s) as last_sold,
                            min(business_day) filter (where quantity > 0) as first_in
                     from stock_movements
                     where location_id = :branch
                       and item_id = any(levels.id || array(select id from items parts
                                                            where location_id = :branch and merged_into = levels.id))) history
            where levels.location_id = :branch and on_hand > 0
            """.formatted(IS_A_SALE);

    /** It reads only those days, so that an item's whole history is looked through only once it is known to be idle. */
    private static final String IDLE = """
            not exists (select from (select %s as item_id, bool_or(%s) as sold, sum(quantity) as came_in
                                     from stock_movements where location_id = :branch and business_day > :today - ?::int
                                     group by 1) lately
                        where item_id = link and (sold or came_in >= on_hand))
            """.formatted(MergedItems.survivorOf("item_id"), IS_A_SALE);

    private static final Report NOT_SELLING = Report.asItStands("not-selling", Capability.STOCK_REPORTS)
            .leadingTo(ReportLink.ITEM)
            .showing(
                    text("item"),
                    code("sku"),
                    text("category"),
                    quantity("on_hand").summed(),
                    money("value").summed(),
                    date("last_sold"),
                    count("idle_days"),
                    count("item_count").summed().hidden())
            .orderedBy(descending("value").blanksLast(), ascending("item"))
            .openingWith(lessIsBetter("value"), lessIsBetter("item_count"), lessIsBetter("on_hand"))
            .drawing(new Chart.Ranking("item", "value"))
            .inShort("item", "value", "on_hand", "idle_days")
            .from(STOCK)
            .narrowedBy(NotSellingReport::narrow);

    @Produces
    static ReportSet reports() {
        return new ReportSet(ReportGroup.STOCK, 15, List.of(NOT_SELLING));
    }

    private static void narrow(ReportFilters wanted, Where where) {
        Require.between("idleDays", wanted.idleDays, 1, MOST_DAYS);
        where.and(IDLE, requireNonNullElse(wanted.idleDays, USUAL_DAYS));
    }
}
