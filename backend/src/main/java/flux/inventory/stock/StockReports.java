package flux.inventory.stock;

import static flux.reports.Column.code;
import static flux.reports.Column.date;
import static flux.reports.Column.money;
import static flux.reports.Column.price;
import static flux.reports.Column.quantity;
import static flux.reports.Column.text;
import static flux.reports.Column.word;
import static flux.reports.Headline.lessIsBetter;
import static flux.reports.Headline.neutral;
import static flux.reports.Order.ascending;

import flux.catalogue.MergedItems;
import flux.protocol.access.Capability;
import flux.reports.Chart;
import flux.reports.Formula;
import flux.reports.Report;
import flux.reports.Report.ReportGroup;
import flux.reports.Report.ReportLink;
import flux.reports.ReportFilters.ReportSubset;
import flux.reports.ReportSet;
import jakarta.enterprise.inject.Produces;
import java.util.List;

public class StockReports {
    public static final String LOW_STOCK = """
            select id as link, name as item, sku, on_hand, reorder_level, ceil(greatest(2 * reorder_level - on_hand, 1)) as suggested_order
            from stock_levels join items using (location_id, id)
            where location_id = :branch and on_hand <= reorder_level and not archived
            """;

    public static final String EXPIRING = """
            select id as link, name as item, sku, batch_no as batch, expires_on as expires,
                   case when expires_on < :today then 'expired' else 'expiring' end as status,
                   lot.on_hand, case when costed_at is not null then lot.on_hand * average_cost end as value
            from stock_levels join items using (location_id, id),
                 jsonb_to_recordset(lots) lot (batch_no text, expires_on date, on_hand numeric)
            where location_id = :branch and lots <> '[]' and lot.on_hand > 0 and expires_on <= :today + 30
            """;

    public static final String WITHIN_WEEK = "expires <= :today + 7";

    private static final Report STOCK_ON_HAND = Report.asAtDay("stock-on-hand", Capability.STOCK_REPORTS)
            .leadingTo(ReportLink.ITEM)
            .showing(
                    text("item"),
                    code("sku"),
                    text("category"),
                    quantity("on_hand").summed(),
                    quantity("uncosted_units").summed().shownWhenAddedUp(),
                    price("average_cost").workedOut(Formula.ratio("value", "costed_units")),
                    money("value").summed(),
                    quantity("costed_units").summed().hidden(),
                    code("product").hidden())
            .orderedBy(ascending("item"))
            .addedUpBy("product")
            .openingWith(neutral("value"), neutral("on_hand"))
            .drawing(new Chart.Ranking("item", "value"))
            .inShort("item", "value", "on_hand")
            .from("""
                    select * from (
                        select items.id as link, product_id as product, items.name as item, sku, categories.name as category,
                               on_hand - coalesce(later.quantity, 0) as on_hand, case when costed_at is not null then s.value - coalesce(later.value, 0) end as value
                        from stock_levels s
                        join items on items.location_id = :branch and items.id = s.id
                        left join categories on categories.location_id = :branch and categories.id = category_id
                        left join (select %s as item_id, sum(quantity) as quantity, sum(value) as value from stock_movements
                                   where location_id = :branch and business_day > :to and :to < :today
                                   group by 1) later on item_id = s.id
                        where s.location_id = :branch) stock,
                    lateral (select case when value is null then on_hand end as uncosted_units,
                                    case when value is not null then on_hand end as costed_units) units
                    where on_hand <> 0 or round(value, 6) <> 0
                    """.formatted(MergedItems.survivorOf("item_id")));

    private static final Report RUNNING_LOW = Report.asItStands("low-stock", Capability.STOCK_REPORTS)
            .leadingTo(ReportLink.ITEM)
            .showing(
                    text("item"),
                    code("sku"),
                    quantity("on_hand"),
                    quantity("reorder_level"),
                    quantity("suggested_order"))
            .orderedBy(ascending("item"))
            .inShort("item", "on_hand", "suggested_order")
            .from(LOW_STOCK);

    private static final Report NEGATIVE_STOCK = Report.asItStands("negative-stock", Capability.STOCK_REPORTS)
            .leadingTo(ReportLink.ITEM)
            .showing(
                    text("item"),
                    code("sku"),
                    quantity("on_hand").summed(),
                    money("value").summed())
            .orderedBy(ascending("on_hand"))
            .inShort("item", "on_hand", "value")
            .from("""
                    select id as link, name as item, sku, on_hand, case when costed_at is not null then value end as value
                    from stock_levels join items using (location_id, id)
                    where location_id = :branch and on_hand < 0
                    """);

    private static final Report EXPIRY = Report.asItStands("expiry", Capability.EXPIRY_REPORTS)
            .leadingTo(ReportLink.ITEM)
            .showing(
                    text("item"),
                    code("sku"),
                    code("batch"),
                    date("expires"),
                    word("status"),
                    quantity("on_hand").summed(),
                    money("value").summed())
            .orderedBy(ascending("expires"), ascending("item"))
            .openingWith(lessIsBetter("value"), lessIsBetter("on_hand"))
            .inShort("item", "expires", "status", "on_hand")
            .from(EXPIRING)
            .narrowedBy((wanted, where) -> {
                if (wanted.only == ReportSubset.WITHIN_WEEK) {
                    where.and(WITHIN_WEEK);
                }
            });

    @Produces
    static ReportSet reports() {
        return new ReportSet(ReportGroup.STOCK, 10, List.of(STOCK_ON_HAND, RUNNING_LOW, NEGATIVE_STOCK, EXPIRY));
    }
}
