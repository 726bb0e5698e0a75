package flux.accounting.postings;

import flux.shifts.DrawerMoney;
import java.util.List;

/** The money ledger, the customers' accounts and gift cards, and what drawers were found to hold. */
final class MoneyPostings {
    /**
     * Credit and gift cards are read from their own ledgers instead, and the two halves of an exchange must cancel each
     * other. Points have no worth in money until they are spent.
     */
    private static final String TAKINGS = """
            select business_day,
                   case when method in ('cash', 'card') then method when way = 'points' then way else 'other_payments' end,
                   coalesce(nullif(way, 'points'), ''), sum(amount)
            from payments
            where location_id = :branch and business_day <= :to and method <> 'credit'
              and coalesce(way, '') not in ('exchange', 'gift_card')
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

    /** A card is the debt of the branch that issued it. Whichever other branch uses it settles with that one. */
    private static final String GIFT_CARDS = """
            select business_day, side.*
            from card_entries,
            lateral (values (case when home_id = location_id then 'gift_cards' else 'branch_cards' end, '', -amount),
                            (case when made_in <> location_id then 'branch_cards'
                                  when kind = 'opening' then 'opening'
                                  when kind = 'adjusted' then 'cards_adjusted' end, '', amount)) side
            where location_id = :branch and not points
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

    static final List<String> ALL = List.of(TAKINGS, WITHOUT_A_BILL, CUSTOMERS, GIFT_CARDS, COUNTS);

    private MoneyPostings() {}
}
