package flux.inventory.supply;

import flux.platform.db.Transaction;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What one line of a receipt, or one edit by hand, says of an item and a supplier. A null says nothing: by hand, an empty
 * code and a pack of one say that there is none. The cost is that of a single unit.
 */
record Lesson(
        UUID itemId,
        UUID supplierId,
        boolean byHand,
        LocalDate businessDay,
        @Nullable String code,
        @Nullable BigDecimal packSize,
        @Nullable BigDecimal unitCost,
        @Nullable Boolean preferred,
        boolean dropped,
        @Nullable Integer shelfLifeDays) {

    /**
     * Receipts are read as they stand now: reversed ones not at all, and corrected ones at their latest cost. Of those
     * that differ only in cost, the latest says it all. Free goods say nothing of the price.
     */
    private static final String ALL = """
            select item_id, supplier_id, false as by_hand, business_day, said_at, version, line, code, pack_size,
                   nullif(coalesce(corrected.unit_cost, latest.unit_cost), 0) as unit_cost,
                   null::boolean as preferred, false as dropped, expires_on - business_day as shelf_life_days
            from (select distinct on (item_id, supplier_id, supplier_code, pack_size, unit_cost = 0)
                         item_id, supplier_id, document_id, line, supplier_code as code, pack_size, unit_cost, expires_on,
                         business_day, occurred_at as said_at, version
                  from stock_documents d
                  join stock_document_lines l on l.location_id = :branch and l.document_id = d.id
                  where d.location_id = :branch and kind = 'grn' and %1$s
                    and not exists (select from stock_documents
                                    where location_id = :branch and refers_to = d.id and kind = 'grn_reversal')
                  order by item_id, supplier_id, supplier_code, pack_size, unit_cost = 0,
                           business_day desc, occurred_at desc, version desc, line desc) latest
            left join (select distinct on (refers_to, line) refers_to as document_id, line, unit_cost
                       from stock_documents d
                       join stock_document_lines l on l.location_id = :branch and l.document_id = d.id
                       where d.location_id = :branch and kind = 'cost_correction' and refers_to is not null
                       order by refers_to, line, version desc, number desc) corrected using (document_id, line)
            union all
            select item_id, supplier_id, true, business_day, said_at, version, 0, code, pack_size, unit_cost,
                   preferred, dropped, null
            from supplier_notes where location_id = :branch and %1$s
            order by business_day, said_at, version, line
            """;

    /** In the order that they were said, whatever order they arrived in. */
    static List<Lesson> all(Transaction transaction) {
        return transaction.list(Lesson.class, ALL.formatted("true"));
    }

    /** The same for a condition of one parameter. */
    static List<Lesson> where(Transaction transaction, String condition, Object value) {
        return transaction.list(Lesson.class, ALL.formatted(condition), value, value);
    }
}
