package flux.reports;

import flux.platform.db.Where;
import flux.protocol.access.Capability;
import flux.reports.ReportFilters.ReportSubset;

/** What the Stock page exports. Unlike the valuation, it has every item on sale, with or without stock, and no other. */
final class StockList {
    static final Report REPORT = new Report(
                    "stock",
                    Capability.STOCK_REPORTS,
                    Report.ReportLink.ITEM,
                    "item:text sku:code category:text on_hand:quantity+ average_cost:price value:money+",
                    "item",
                    """
                    select items.id as link, items.name as item, sku, categories.name as category,
                           coalesce(on_hand, 0) as on_hand,
                           case when costed_at is not null then average_cost end as average_cost,
                           case when costed_at is not null then value end as value,
                           items.search_text, items.archived, category_id, reorder_level, lots
                    from items
                    left join stock_levels on stock_levels.location_id = :branch and stock_levels.id = items.id
                    left join categories on categories.location_id = :branch and categories.id = category_id
                    where items.location_id = :branch
                    """)
            .narrowedBy(StockList::narrow);

    private StockList() {}

    private static void narrow(ReportFilters wanted, Where where) {
        ListReports.narrowItems(wanted, where);
        if (wanted.only != null) {
            where.and(conditionOf(wanted.only));
        }
    }

    private static String conditionOf(ReportSubset subset) {
        return switch (subset) {
            case IN_STOCK -> "on_hand > 0";
            case LOW -> "on_hand <= reorder_level";
            case NEGATIVE -> "on_hand < 0";
            case EXPIRING -> hasBatchThatExpires("between :today and :today + 30");
            case EXPIRED -> hasBatchThatExpires("< :today");
            case WITHIN_WEEK, OVERDUE, SILENT -> "true";
        };
    }

    private static String hasBatchThatExpires(String when) {
        return """
                exists (select from jsonb_to_recordset(lots) lot (expires_on date, on_hand numeric)
                        where lot.on_hand > 0 and expires_on %s)
                """.formatted(when);
    }
}
