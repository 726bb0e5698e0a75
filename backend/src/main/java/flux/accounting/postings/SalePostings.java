package flux.accounting.postings;

import java.util.List;

/** What sales, returns and voids earned. Their money is in {@link MoneyPostings}, and their cost in {@link StockPostings}. */
final class SalePostings {
    static final String IS_VOIDED = "in (select sale_id from refunds where location_id = :branch and kind = 'void')";

    private static final String GOODS_AND_TAX = """
            select business_day, side.*
            from (select business_day, 'sales' as account, taxes, count(*) as times, sum(total - tax) as net, sum(tax) as tax
                  from sale_lines
                  where location_id = :branch and business_day <= :to and sale_id not %s
                  group by business_day, taxes
                  union all
                  select business_day, 'returns', taxes, -count(*), -sum(back.total - back.tax), -sum(back.tax)
                  from refunds join refund_lines back on back.location_id = :branch and refund_id = id
                  where refunds.location_id = :branch
                  group by business_day, taxes) goods,
            lateral (select account, '', -net
                     union all
                     select 'tax', '', -tax where taxes is null
                     union all
                     select 'tax', part #>> '{tax,name}', -times * (part ->> 'amount')::numeric
                     from jsonb_array_elements(taxes) part) side
            """.formatted(IS_VOIDED);

    private static final String ROUNDED_OR_MISPAID = """
            select business_day, side.*
            from sales, lateral (values ('cash_rounding', '', -cash_rounding), ('differences', '', -difference)) side
            where location_id = :branch and status = 'posted' and (cash_rounding <> 0 or difference <> 0)
            """;

    /** A return keeps neither figure. It is held if its money is off by more than cash rounding, and its review says so. */
    private static final String REFUNDS_ROUNDED_OR_MISPAID = """
            select business_day,
                   case when exists (select from reviews, jsonb_array_elements(reasons) objection
                                     where location_id = :branch and id = coalesce(exchange_id, refunds.id)
                                       and objection ->> 'code' in ('payment_mismatch', 'total_mismatch'))
                        then 'differences' else 'cash_rounding' end,
                   '', paid - total - cards_returned
            from refunds,
            lateral (select coalesce(-sum(amount), 0) as paid from payments
                     where location_id = :branch and document_id = refunds.id) back
            where location_id = :branch and kind = 'return' and total + cards_returned <> paid
            """;

    /** A voided sale earned nothing, as in every report, but the shop held its money until the day of the void. */
    private static final String VOIDS = """
            select day, 'voided', '', sign * (sales.total + cash_rounding + difference)
            from refunds join sales on sales.location_id = :branch and sales.id = sale_id,
            lateral (values (sales.business_day, -1), (refunds.business_day, 1)) side (day, sign)
            where refunds.location_id = :branch and kind = 'void'
            """;

    static final List<String> ALL = List.of(GOODS_AND_TAX, ROUNDED_OR_MISPAID, REFUNDS_ROUNDED_OR_MISPAID, VOIDS);

    private SalePostings() {}
}
