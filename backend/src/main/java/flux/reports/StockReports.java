package flux.reports;

import static flux.protocol.access.Capability.EXPIRY_REPORTS;
import static flux.protocol.access.Capability.STOCK_REPORTS;

import flux.reports.Report.ReportLink;
import flux.reports.ReportFilters.ReportSubset;
import java.util.List;

final class StockReports {
    static final String LOW_STOCK = """
            select id as link, name as item, sku, on_hand, reorder_level, ceil(greatest(2 * reorder_level - on_hand, 1)) as suggested_order
            from stock_levels join items using (location_id, id)
            where location_id = :branch and on_hand <= reorder_level and not archived
            """;

    static final String EXPIRING = """
            select id as link, name as item, sku, batch_no as batch, expires_on as expires,
                   case when expires_on < :today then 'expired' else 'expiring' end as status,
                   lot.on_hand, case when costed_at is not null then lot.on_hand * average_cost end as value
            from stock_levels join items using (location_id, id),
                 jsonb_to_recordset(lots) lot (batch_no text, expires_on date, on_hand numeric)
            where location_id = :branch and lots <> '[]' and lot.on_hand > 0 and expires_on <= :today + 30
            """;

    static final String WITHIN_WEEK = "expires <= :today + 7";

    static final List<Report> ALL = List.of(
            new Report(
                    "stock-on-hand",
                    STOCK_REPORTS,
                    ReportLink.ITEM,
                    "item:text sku:code category:text on_hand:quantity+ average_cost:price value:money+",
                    "item",
                    """
                    select * from (
                        select items.id as link, items.name as item, sku, categories.name as category,
                               on_hand - coalesce(later.quantity, 0) as on_hand, case when costed_at is not null then s.value - coalesce(later.value, 0) end as value
                        from stock_levels s
                        join items on items.location_id = :branch and items.id = s.id
                        left join categories on categories.location_id = :branch and categories.id = category_id
                        left join (select item_id, sum(quantity) as quantity, sum(value) as value from stock_movements
                                   where location_id = :branch and business_day > :to and :to < :today
                                   group by item_id) later on item_id = s.id
                        where s.location_id = :branch) stock,
                    lateral (select value / nullif(on_hand, 0) as average_cost) unit
                    where on_hand <> 0 or round(value, 6) <> 0
                    """),
            new Report(
                    "low-stock",
                    STOCK_REPORTS,
                    ReportLink.ITEM,
                    "item:text sku:code on_hand:quantity reorder_level:quantity suggested_order:quantity",
                    "item",
                    LOW_STOCK),
            new Report(
                    "negative-stock",
                    STOCK_REPORTS,
                    ReportLink.ITEM,
                    "item:text sku:code on_hand:quantity+ value:money+",
                    "on_hand",
                    """
                    select id as link, name as item, sku, on_hand, case when costed_at is not null then value end as value
                    from stock_levels join items using (location_id, id)
                    where location_id = :branch and on_hand < 0
                    """),
            new Report(
                            "expiry",
                            EXPIRY_REPORTS,
                            ReportLink.ITEM,
                            "item:text sku:code batch:code expires:date status:word on_hand:quantity+ value:money+",
                            "expires, item",
                            EXPIRING)
                    .narrowedBy((wanted, where) -> {
                        if (wanted.only == ReportSubset.WITHIN_WEEK) {
                            where.and(WITHIN_WEEK);
                        }
                    }));

    private StockReports() {}
}
