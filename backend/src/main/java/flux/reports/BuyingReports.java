package flux.reports;

import static flux.protocol.access.Capability.PURCHASE_REPORTS;
import static flux.protocol.access.Capability.TRANSFER_REPORTS;

import flux.reports.Report.ReportLink;
import java.util.List;

/** Goods that came from suppliers, and goods that went between branches. */
final class BuyingReports {
    /** A reversed receipt is neither a delivery nor something sent back. */
    private static final String PURCHASES = """
            select d.id, d.kind, d.supplier_id, m.item_id, m.quantity, m.value
            from stock_documents d
            join stock_movements m on m.location_id = :branch and m.document_id = d.id and m.kind = d.kind
            where d.location_id = :branch and d.business_day between :from and :to and d.kind in ('grn', 'supplier_return')
              and not exists (select from stock_documents
                              where location_id = :branch and refers_to = d.id and kind = 'grn_reversal')
            """;

    static final List<Report> ALL = List.of(
            new Report(
                    "purchases-by-supplier",
                    PURCHASE_REPORTS,
                    ReportLink.SUPPLIER,
                    "supplier:text deliveries:count+ received:money+ sent_back:money+ net:money+",
                    "net desc",
                    """
                    select suppliers.id as link, name as supplier, count(distinct p.id) filter (where kind = 'grn') as deliveries,
                           coalesce(sum(value) filter (where kind = 'grn'), 0) as received,
                           coalesce(-sum(value) filter (where kind <> 'grn'), 0) as sent_back, sum(value) as net
                    from (%s) p join suppliers on location_id = :branch and suppliers.id = supplier_id
                    group by 1, 2
                    """.formatted(PURCHASES)),
            new Report(
                    "purchases-by-item",
                    PURCHASE_REPORTS,
                    ReportLink.ITEM,
                    "item:text sku:code quantity:quantity+ average_cost:price net:money+",
                    "net desc",
                    """
                    select items.id as link, name as item, sku, sum(quantity) as quantity,
                           sum(value) / nullif(sum(quantity), 0) as average_cost, sum(value) as net
                    from (%s) p join items on location_id = :branch and items.id = item_id
                    group by 1, 2, 3
                    """.formatted(PURCHASES)),
            new Report("transfers", TRANSFER_REPORTS, ReportLink.TRANSFER, """
                    number:code time:time direction:word other_branch:text status:word sent:quantity+ accepted:quantity+
                    damaged:quantity+ missing:quantity+ in_transit:quantity+ value:money+ goods_lost:money+
                    """, "time desc", """
                    select id as link, number, dispatched_at as time, direction, peer_name as other_branch, status, sums.*
                    from transfers,
                    lateral (select sum(quantity) as sent, sum(accepted) as accepted, sum(damaged) as damaged, sum(missing) as missing,
                                    sum(quantity - accepted - damaged - missing - cancelled) as in_transit,
                                    sum(worth) as value, sum((damaged + missing) * worth / quantity) as goods_lost
                             from jsonb_to_recordset(lines) line (quantity numeric, accepted numeric, damaged numeric,
                                                                  missing numeric, cancelled numeric, unit_cost numeric,
                                                               value numeric, cost_known boolean),
                          lateral (select case when cost_known is not false
                                               then coalesce(value, quantity * unit_cost) end as worth) valued) sums
                    where location_id = :branch and (dispatched_at at time zone :zone)::date between :from and :to
                    """));

    private BuyingReports() {}
}
