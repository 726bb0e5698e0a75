package flux.sales.reports;

import static flux.reports.Column.code;
import static flux.reports.Column.money;
import static flux.reports.Column.quantity;
import static flux.reports.Column.text;
import static flux.reports.Column.word;
import static flux.reports.Headline.lessIsBetter;
import static flux.reports.Headline.neutral;
import static flux.reports.Order.descending;

import flux.catalogue.MergedItems;
import flux.protocol.access.Capability;
import flux.reports.Chart;
import flux.reports.Report;
import flux.reports.Report.ReportGroup;
import flux.reports.Report.ReportLink;
import flux.reports.ReportSet;
import jakarta.enterprise.inject.Produces;
import java.util.List;

/** What was lost, at cost. It is here because some of it comes back over the counter. */
class LossReports {
    /** A row for each line that lost goods or value. A gain is a negative loss, and an unknown value is none. */
    private static final String LOSSES = """
            select case when refunds.id is not null then 'damaged_return'
                        when moved.kind = 'loss' then 'declined_sale' when moved.kind = 'count' then 'count'
                        when quantity = 0 then 'cost_set' else 'write_off' end as kind,
                   coalesce(d.reason, refunds.reason) as reason, item_id, name, sku, -quantity as quantity,
                   case when costed_at is not null then -moved.value end as value
            from (select document_id, kind, %1$s as item_id, sum(quantity) as quantity, sum(value) as value
                  from stock_movements
                  where location_id = :branch and business_day between :from and :to
                    and kind in ('adjustment', 'count', 'loss')
                  group by document_id, line, kind, 3) moved
            join items on items.location_id = :branch and items.id = item_id
            join stock_levels levels on levels.location_id = :branch and levels.id = item_id
            left join stock_documents d on d.location_id = :branch and d.id = document_id
            left join refunds on refunds.location_id = :branch and refunds.id = document_id
            where (quantity <> 0 or round(moved.value, 6) <> 0) and not (moved.kind = 'adjustment' and quantity > 0)
            union all
            select 'damaged_return', reason, items.id, items.name, sku, units,
                   case when costed_at is not null then units * unit_cost end
            from refunds
            join refund_lines back on back.location_id = :branch and back.refund_id = refunds.id and not restock
            join sale_lines sold on sold.location_id = :branch and sold.sale_id = back.sale_id and sold.line = back.line
            join items on items.location_id = :branch and items.id = %2$s
            join stock_levels levels on levels.location_id = :branch and levels.id = items.id,
            lateral (select back.quantity * coalesce(pack_size, 1) as units, sum(value) / sum(quantity) as unit_cost
                     from stock_movements
                     where location_id = :branch and document_id = back.sale_id and line = back.line and kind = 'sale') cost
            where refunds.location_id = :branch and refunds.business_day between :from and :to
            union all
            select 'transfer', peer_name, items.id, coalesce(items.name, item ->> 'name'), coalesce(sku, item ->> 'sku'),
                   lost.damaged + lost.missing,
                   case when cost_known is not false
                        then (lost.damaged + lost.missing) * coalesce(value / quantity, unit_cost) end
            from transfer_losses lost
            join transfers on transfers.location_id = :branch and transfers.id = transfer_id,
            jsonb_to_record(lines -> (lost.line - 1)) sent (item jsonb, received_as uuid, quantity numeric,
                                                           value numeric, unit_cost numeric, cost_known boolean)
            left join items on items.location_id = :branch and items.id = %3$s
            where lost.location_id = :branch and business_day between :from and :to
            """.formatted(
                    MergedItems.survivorOf("item_id"),
                    MergedItems.survivorOf("sold.item_id"),
                    MergedItems.survivorOf("received_as"));

    private static final String LOSS_SUMS = """
            sum(quantity) as quantity, sum(quantity) filter (where value is null) as uncosted_units,
            sum(greatest(value, 0)) filter (where value is not null) as lost,
            sum(greatest(-value, 0)) filter (where value is not null) as found, sum(value) as net
            """;

    private static final Report BY_REASON = Report.overDays("losses", Capability.STOCK_REPORTS)
            .leadingTo(ReportLink.LOSS_KIND)
            .showing(
                    word("kind"),
                    text("reason"),
                    quantity("quantity").summed(),
                    quantity("uncosted_units").summed(),
                    money("lost").summed(),
                    money("found").summed(),
                    money("net").summed(),
                    word("cause").hidden())
            .orderedBy(descending("net").blanksLast())
            .addedUpBy("kind", "reason")
            .openingWith(lessIsBetter("net"), lessIsBetter("lost"), neutral("found"))
            .drawing(new Chart.Ranking("cause", "net"))
            .inShort("kind", "net", "reason")
            .from("""
                    select kind as link, kind, reason, coalesce(case when kind <> 'transfer' then reason end, kind) as cause, %s
                    from (%s) losses group by kind, reason
                    """.formatted(LOSS_SUMS, LOSSES));

    private static final Report BY_ITEM = Report.overDays("losses-by-item", Capability.STOCK_REPORTS)
            .leadingTo(ReportLink.ITEM)
            .showing(
                    text("item"),
                    code("sku"),
                    word("kind"),
                    text("reason"),
                    quantity("quantity").summed(),
                    quantity("uncosted_units").summed(),
                    money("lost").summed(),
                    money("found").summed(),
                    money("net").summed(),
                    code("product").hidden())
            .orderedBy(descending("net").blanksLast())
            .addedUpBy("product", "kind", "reason")
            .openingWith(lessIsBetter("net"), lessIsBetter("lost"), neutral("found"))
            .drawing(new Chart.Ranking("item", "net"))
            .inShort("item", "net", "kind", "quantity")
            .from("""
                    select item_id as link, coalesce(product_id::text, name || ' ' || sku) as product, name as item, sku, kind, reason, %s
                    from (%s) losses
                    left join (select id, product_id from items where location_id = :branch) products on id = item_id
                    group by item_id, product_id, name, sku, kind, reason
                    """.formatted(LOSS_SUMS, LOSSES))
            .narrowedBy((wanted, where) -> where.given("kind = ?", wanted.kind));

    @Produces
    static ReportSet reports() {
        return new ReportSet(ReportGroup.STOCK, 20, List.of(BY_REASON, BY_ITEM));
    }
}
