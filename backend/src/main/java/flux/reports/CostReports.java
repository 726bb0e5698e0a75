package flux.reports;

import static flux.protocol.access.Capability.MANAGEMENT_REPORTS;
import static flux.protocol.access.Capability.STOCK_REPORTS;

import flux.reports.Report.ReportLink;
import java.util.List;

/** What goods cost: those that were sold, those that were lost, and those whose cost is unknown or in doubt. */
final class CostReports {
    /** A sale's line has the cost that it was first given, and the ledger what has mended it since. */
    static final String SOLD = """
            select item_id, quantity, total - tax as before_tax,
                   case when costed_at is null then total - tax end as uncosted,
                   case when costed_at is not null then cost end as cost,
                   case when costed_at is not null then total - tax - cost end as margin
            from (select item_id, sum(quantity) as quantity, sum(total) as total, sum(tax) as tax, sum(cost) as cost
                  from (select item_id, quantity, total, tax, cost, true as traded from (%s) sold
                        union all
                        select item_id, 0, 0, 0, -value, false from stock_movements
                        where location_id = :branch and business_day between :from and :to
                          and (kind = 'revaluation' or (mends and kind in ('sale', 'return')))
                          and document_id %s) costs
                  group by item_id having bool_or(traded) or round(sum(cost), 6) <> 0) sums
            join stock_levels on location_id = :branch and id = item_id
            """.formatted(SalesReports.linesBy("item_id"), SalesReports.NOT_VOIDED);

    static final String UNCOSTED = """
            select id as link, name as item, sku, on_hand, price
            from stock_levels join items using (location_id, id)
            where location_id = :branch and costed_at is null and not archived
              and (on_hand <> 0 or last_turn_at is not null)
            """;

    /** A row for each line that lost goods or value. A gain is a negative loss, and an unknown value is none. */
    private static final String LOSSES = """
            select case when moved.kind = 'loss' then 'declined_sale' when moved.kind = 'count' then 'count'
                        when quantity = 0 then 'cost_set' else 'write_off' end as kind,
                   reason, item_id, name, sku, -quantity as quantity,
                   case when costed_at is not null then -moved.value end as value
            from (select document_id, kind, item_id, sum(quantity) as quantity, sum(value) as value
                  from stock_movements
                  where location_id = :branch and business_day between :from and :to
                    and kind in ('adjustment', 'count', 'loss')
                  group by document_id, line, kind, item_id) moved
            join items on items.location_id = :branch and items.id = item_id
            join stock_levels levels on levels.location_id = :branch and levels.id = item_id
            left join stock_documents d on d.location_id = :branch and d.id = document_id
            where (quantity <> 0 or round(moved.value, 6) <> 0) and not (moved.kind = 'adjustment' and quantity > 0)
            union all
            select 'damaged_return', reason, items.id, items.name, sku, units,
                   case when costed_at is not null then units * unit_cost end
            from refunds
            join refund_lines back on back.location_id = :branch and back.refund_id = refunds.id and not restock
            join sale_lines sold on sold.location_id = :branch and sold.sale_id = back.sale_id and sold.line = back.line
            join items on items.location_id = :branch and items.id = sold.item_id
            join stock_levels levels on levels.location_id = :branch and levels.id = sold.item_id,
            lateral (select back.quantity * coalesce(pack_size, 1) as units, sum(value) / sum(quantity) as unit_cost
                     from stock_movements
                     where location_id = :branch and document_id = back.sale_id and line = back.line and kind = 'sale') cost
            where refunds.location_id = :branch and refunds.business_day between :from and :to
            union all
            select 'transfer', peer_name, received_as, item ->> 'name', item ->> 'sku', lost.damaged + lost.missing,
                   case when cost_known is not false
                        then (lost.damaged + lost.missing) * coalesce(value / quantity, unit_cost) end
            from transfer_losses lost
            join transfers on transfers.location_id = :branch and transfers.id = transfer_id,
            jsonb_to_record(lines -> (lost.line - 1)) sent (item jsonb, received_as uuid, quantity numeric,
                                                           value numeric, unit_cost numeric, cost_known boolean)
            where lost.location_id = :branch and business_day between :from and :to
            """;

    private static final String LOSS_COLUMNS =
            "quantity:quantity+ uncosted_units:quantity+ lost:money+ found:money+ net:money+";

    private static final String LOSS_SUMS = """
            sum(quantity) as quantity, sum(quantity) filter (where value is null) as uncosted_units,
            sum(greatest(value, 0)) filter (where value is not null) as lost,
            sum(greatest(-value, 0)) filter (where value is not null) as found, sum(value) as net
            """;

    static final Report MARGIN = new Report(
            "margin",
            MANAGEMENT_REPORTS,
            ReportLink.ITEM,
            "item:text sku:code quantity:quantity+ before_tax:money+ uncosted:money+ cost:money+ margin:money+ margin_percent:percent",
            "margin desc nulls last",
            """
            select id as link, name as item, sku, quantity, before_tax, uncosted, cost, margin,
                   round(100 * round(margin, 6) / nullif(before_tax, 0), 1) as margin_percent
            from (%s) sold join items on location_id = :branch and id = item_id
            """.formatted(SOLD));

    static final List<Report> ALL = List.of(
            new Report(
                    "losses",
                    STOCK_REPORTS,
                    ReportLink.LOSS_KIND,
                    "kind:word reason:text " + LOSS_COLUMNS,
                    "net desc nulls last",
                    "select kind as link, kind, reason, %s from (%s) losses group by kind, reason"
                            .formatted(LOSS_SUMS, LOSSES)),
            new Report(
                            "losses-by-item",
                            STOCK_REPORTS,
                            ReportLink.ITEM,
                            "item:text sku:code kind:word reason:text " + LOSS_COLUMNS,
                            "net desc nulls last",
                            """
                    select item_id as link, name as item, sku, kind, reason, %s from (%s) losses
                    group by item_id, name, sku, kind, reason
                    """.formatted(LOSS_SUMS, LOSSES))
                    .narrowedBy((wanted, where) -> where.given("kind = ?", wanted.kind)),
            new Report(
                    "unknown-costs",
                    STOCK_REPORTS,
                    ReportLink.ITEM,
                    "item:text sku:code on_hand:quantity price:price",
                    "item",
                    UNCOSTED),
            new Report(
                    "misvalued",
                    STOCK_REPORTS,
                    ReportLink.ITEM,
                    "item:text sku:code stock_value_change:money+ cost_change:money+ losses_change:money+ transferred_change:money+",
                    "item",
                    """
                    select id as link, name as item, sku, stock_value as stock_value_change, cost_of_sales as cost_change,
                           losses as losses_change, transferred as transferred_change
                    from stock_levels join items using (location_id, id),
                    jsonb_to_record(misvalued) wrong (stock_value numeric, cost_of_sales numeric, losses numeric, transferred numeric)
                    where location_id = :branch and misvalued is not null
                    """));

    private CostReports() {}
}
