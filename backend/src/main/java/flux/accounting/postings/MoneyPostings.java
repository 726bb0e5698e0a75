package flux.accounting.postings;

import flux.shifts.DrawerMoney;
import java.util.List;

/** The money ledger, the customers' accounts, and what drawers were found to hold. */
final class MoneyPostings {
    /** Credit is read from the customer's account instead, and the two halves of an exchange must cancel each other. */
    private static final String TAKINGS = """
            select business_day, case method when 'cash' then 'cash' when 'card' then 'card' else 'other_payments' end,
                   coalesce(way, ''), sum(amount)
            from payments
            where location_id = :branch and business_day <= :to and method <> 'credit' and way is distinct from 'exchange'
            group by business_day, method, way
            """;

    /** Money that has no other document. What was paid out for something declined, and did not come back, is lost. */
    private static final String WITHOUT_A_BILL = """
            select business_day,
                   case when kind = 'cash_movement' then 'cash_moved' when amount > 0 then 'declined' else 'cash_losses' end,
                   '', -amount
            from payments
            where location_id = :branch and kind in ('cash_movement', 'declined')
            """;

    private static final String CUSTOMERS = """
            select business_day, side.*
            from account_entries,
            lateral (values ('receivable', '', amount), (case kind when 'opening' then 'opening' end, '', -amount)) side
            where location_id = :branch
            """;

    /** On the day that the shift opened, as in the report of shifts. */
    private static final String COUNTS = """
            select business_day, side.*
            from shifts
            join (select shift_id, sum(amount) as expected from (%s) money where method = 'cash' group by shift_id) drawers
              on shift_id = id,
            lateral (select sum(amount) - expected as variance
                     from jsonb_to_recordset(counted) tender (method text, amount numeric) where method = 'cash') found,
            lateral (values ('cash', '', variance), ('cash_losses', '', -variance)) side
            where location_id = :branch and variance <> 0
            """.formatted(DrawerMoney.ROWS);

    static final List<String> ALL = List.of(TAKINGS, WITHOUT_A_BILL, CUSTOMERS, COUNTS);

    private MoneyPostings() {}
}
