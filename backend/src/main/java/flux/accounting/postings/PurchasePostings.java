package flux.accounting.postings;

import java.util.List;

/** The suppliers' ledger, which must agree with the goods that came and went. */
final class PurchasePostings {
    /**
     * A debt is its goods' value, rounded. The two share a day, unless the branch's time zone changed before a reversal;
     * the goods are then on the way in between. What version 1.0.0 received was never a debt.
     */
    private static final String GOODS = """
            select side.*
            from (select case kind when 'grn_reversal' then source_id else document_id end as id, business_day as day,
                         sum(value) as value
                  from stock_movements
                  where location_id = :branch and kind in ('grn', 'grn_reversal', 'supplier_return')
                  group by 1, 2) goods
            left join supplier_entries debt on location_id = :branch and document_id = goods.id and step = 0,
            (select currency_digits from branches where id = :branch) branch,
            lateral (values (day, case when debt.kind is null then 'earlier_purchases' else 'in_transit' end, '', -value),
                            (debt.business_day, 'in_transit', '', value),
                            (debt.business_day, 'stock_rounding', '', round(value, currency_digits) - value)) side
            """;

    private static final String DEBTS = """
            select business_day, side.*
            from supplier_entries,
            lateral (values ('payable', '', -amount),
                            ('purchase_tax', '', tax),
                            (case when kind = 'opening' then 'opening'
                                  when method = 'cash' then 'cash'
                                  when kind = 'payment' then 'bank' end, '', amount)) side
            where location_id = :branch
            """;

    /** Cash from a drawer is in the money ledger too, so here it is taken back, on the day that that ledger gives it. */
    private static final String FROM_DRAWERS = """
            select coalesce(paid.business_day, debt.business_day), 'cash', '', -debt.amount
            from supplier_entries debt
            left join payments paid on paid.location_id = :branch and paid.document_id = debt.document_id
            where debt.location_id = :branch and debt.shift_id is not null
            """;

    static final List<String> ALL = List.of(GOODS, DEBTS, FROM_DRAWERS);

    private PurchasePostings() {}
}
