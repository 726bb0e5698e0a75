package flux.accounting.postings;

import flux.imports.words.Remark;
import flux.protocol.Language;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The stock ledger, and where its value came from or went. An unknown cost is nothing until it is learnt. */
final class StockPostings {
    /** Adjustments and arrivals have their other side below, and purchases in {@link PurchasePostings}. */
    private static final String MOVEMENTS = """
            select business_day, side.*
            from (select business_day, sum(value) as value,
                         case when kind = 'void' or (kind = 'sale' and document_id %s) then 'voided'
                              when kind in ('sale', 'return', 'revaluation') then 'cost_of_sales'
                              when kind in ('count', 'loss') then 'stock_losses'
                              when kind in ('transfer_out', 'transfer_cancel') then 'in_transit' end as account
                  from stock_movements
                  where location_id = :branch and business_day <= :to
                  group by business_day, account) moved,
            lateral (values ('stock', '', value), (account, '', -value)) side
            """.formatted(SalePostings.IS_VOIDED);

    /** As in the report of losses, a cost that is set is a loss or a gain, and units that are added are neither. */
    private static final String ADJUSTMENTS = """
            select moved.business_day,
                   case when d.kind = 'cost_setting' or l.quantity < 0 then 'stock_losses'
                        when reason in (%s) then 'opening' else 'stock_added' end,
                   '', -value
            from stock_movements moved
            join stock_documents d on d.location_id = :branch and d.id = moved.document_id
            join stock_document_lines l on l.location_id = :branch and l.document_id = d.id and l.line = moved.line
            where moved.location_id = :branch and moved.kind = 'adjustment'
            """.formatted(Stream.of(Language.values())
            .map(language -> "'" + Remark.OPENING_STOCK.in(language).replace("'", "''") + "'")
            .collect(Collectors.joining(", ")));

    /** {@code unit_value} is null while the sender does not know its cost. Version 1.0.0 gave zero for that. */
    private static final String TRANSFER_LINES = """
            select id, direction, peer_name, dispatched_at, line, quantity - cancelled as carried,
                   case when coalesce(cost_known, unit_cost <> 0)
                        then coalesce(value::numeric(38, 18) / quantity, unit_cost) end as unit_value
            from transfers,
            jsonb_to_recordset(lines) sent (line integer, quantity numeric, cancelled numeric, value numeric,
                                            unit_cost numeric, cost_known boolean)
            where location_id = :branch
            """;

    /** Goods are the receiver's from the day that they leave. Both branches read the transfer, so their accounts cancel. */
    private static final String DISPATCHES = """
            select (dispatched_at at time zone :zone)::date, side.*
            from (%s) sent,
            lateral (select case direction when 'out' then 1 else -1 end * carried * unit_value as owed) worth,
            lateral (values ('branches', peer_name, owed), ('in_transit', '', -owed)) side
            where owed is not null
            """.formatted(TRANSFER_LINES);

    /** Goods that left with no known cost arrive at this branch's average, for which it owes nothing. */
    private static final String ARRIVALS = """
            select business_day, case when id is not null and unit_value is null then 'stock_added' else 'in_transit' end,
                   '', -value
            from stock_movements left join (%s) sent on id = source_id and sent.line = source_line
            where location_id = :branch and kind = 'transfer_in'
            """.formatted(TRANSFER_LINES);

    private static final String LOST_ON_THE_WAY = """
            select business_day, account, '', sign * (damaged + missing) * unit_value
            from transfer_losses lost join (%s) sent on id = transfer_id and sent.line = lost.line,
            (values ('stock_losses', 1), ('in_transit', -1)) side (account, sign)
            where location_id = :branch and unit_value is not null
            """.formatted(TRANSFER_LINES);

    static final List<String> ALL = List.of(MOVEMENTS, ADJUSTMENTS, DISPATCHES, ARRIVALS, LOST_ON_THE_WAY);

    private StockPostings() {}
}
