package flux.inventory.stock;

import static flux.reports.Column.code;
import static flux.reports.Column.count;
import static flux.reports.Column.money;
import static flux.reports.Column.percent;
import static flux.reports.Column.price;
import static flux.reports.Column.quantity;
import static flux.reports.Column.text;
import static flux.reports.Column.word;
import static flux.reports.Order.ascending;

import flux.catalogue.TaxGroupRows;
import flux.platform.SearchText;
import flux.platform.db.Where;
import flux.protocol.Barcodes;
import flux.protocol.access.Capability;
import flux.reports.Report;
import flux.reports.Report.ReportGroup;
import flux.reports.Report.ReportLink;
import flux.reports.ReportFilters;
import flux.reports.ReportFilters.ReportSubset;
import flux.reports.ReportSet;
import jakarta.enterprise.inject.Produces;
import java.util.List;

/** What the Items and Stock pages export. Unlike the valuation, they have every item on sale, with or without stock. */
class StockList {
    private static final Report ITEMS = Report.asItStands("items", Capability.MANAGE_ITEMS)
            .leadingTo(ReportLink.ITEM)
            .showing(
                    code("sku"),
                    text("name"),
                    price("price"),
                    percent("tax_rate"),
                    code("barcodes"),
                    text("category"),
                    text("unit"),
                    word("by_weight"),
                    word("tracks_lots"),
                    quantity("reorder_level"),
                    text("packs"),
                    text("family"),
                    count("minimum_age"),
                    text("tax_group"),
                    text("group_taxes"))
            .orderedBy(ascending("name"))
            .from("""
                    select items.id as link, sku, items.name, price, tax_rate, categories.name as category, units.name as unit,
                           (select string_agg(code, ', ') from jsonb_array_elements_text(barcodes) code) as barcodes,
                           fractional::text as by_weight, tracks_lots::text, reorder_level, family, minimum_age,
                           (select string_agg(rtrim(format('%%s | %%s | %%s | %%s', name, size, price, barcode)), '; ')
                            from jsonb_to_recordset(packs) pack (name text, size text, price text, barcode text)) as packs,
                           tax_groups.name as tax_group, group_taxes,
                           items.search_text, items.archived, category_id
                    from items
                    left join categories on categories.location_id = :branch and categories.id = category_id
                    left join units on units.location_id = :branch and units.id = unit_id
                    left join stock_levels on stock_levels.location_id = :branch and stock_levels.id = items.id
                    left join (%s) tax_groups on tax_groups.id = tax_group_id
                    where items.location_id = :branch
                    """.formatted(TaxGroupRows.SPELT))
            .searchedAndNarrowedBy(StockList::narrowItems);

    private static final Report STOCK = Report.asItStands("stock", Capability.STOCK_REPORTS)
            .leadingTo(ReportLink.ITEM)
            .showing(
                    text("item"),
                    code("sku"),
                    text("category"),
                    quantity("on_hand").summed(),
                    price("average_cost"),
                    money("value").summed())
            .orderedBy(ascending("item"))
            .from("""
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
            .searchedAndNarrowedBy(StockList::narrow);

    @Produces
    static ReportSet reports() {
        return new ReportSet(ReportGroup.LISTS, 10, List.of(ITEMS));
    }

    @Produces
    static ReportSet stockList() {
        return new ReportSet(ReportGroup.LISTS, 55, List.of(STOCK));
    }

    /** For a query whose {@code link} is an item, and which has its {@code search_text}, {@code archived} and category. */
    private static void narrowItems(ReportFilters wanted, Where where) {
        where.and("archived = ?", wanted.wantsArchived()).given("category_id = ?", wanted.categoryId);
        if (wanted.q != null) {
            where.and(
                    "(search_text like all(?) or link = (select item_id from barcodes where location_id = :branch and barcode_key = ?))",
                    SearchText.patterns(wanted.q),
                    Barcodes.key(wanted.q));
        }
    }

    private static void narrow(ReportFilters wanted, Where where) {
        narrowItems(wanted, where);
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
