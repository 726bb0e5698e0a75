package flux.storage;

import java.util.List;

/** The part of {@link BooksCheck} that holds gift cards and points to their ledger, and the ledger to its documents. */
final class CardChecks {
    private static final String BALANCES = """
            select location_id, format('%s a balance of %s, but the entries add up to %s',
                       case when customer_id is null then 'the gift card ending in ' || ending || ' has'
                            else 'the points of customer ' || customer_id || ' have' end,
                       coalesce(balance, 0), coalesce(amount, 0))
            from cards
            full join (select location_id, card_id as id, sum(amount) as amount
                       from card_entries where home_id = location_id group by 1, 2) entered using (location_id, id)
            where coalesce(balance, 0) <> coalesce(amount, 0)
            """;

    private static final String DOCUMENTS = """
            select location_id, format('document %s has %s in %s, but %s is in their ledger', id, sum(stated), what, sum(entered))
            from (select location_id, document_id as id, 'gift cards taken' as what, -amount as stated, 0 as entered
                  from payments where way = 'gift_card'
                  union all
                  select location_id, document_id, 'points taken', case kind when 'sale' then -points else points end, 0
                  from payments where way = 'points'
                  union all
                  select location_id, id, 'gift cards sold', cards_sold, 0 from sales where cards_sold > 0
                  union all
                  select location_id, id, 'gift cards sold', -cards_returned, 0 from refunds where cards_returned > 0
                  union all
                  select location_id, document_id,
                         case when points then 'points taken'
                              when kind in ('spent', 'refunded') then 'gift cards taken' else 'gift cards sold' end, 0, amount
                  from card_entries
                  where made_in = location_id and kind in ('sold', 'taken_back', 'spent', 'refunded')) sums
            group by location_id, id, what
            having sum(stated) <> sum(entered)
            """;

    private static final String BOTH_BRANCHES = """
            select made_in, format('the two branches disagree about a gift card in document %s', document_id)
            from card_entries
            where home_id <> made_in
            group by id, made_in, home_id, document_id, card_id, amount
            having count(*) <> 2
            """;

    private static final String ONE_HOME = """
            select min(location_id::text)::uuid, format('another branch has issued the gift card ending in %s too', min(ending))
            from cards where customer_id is null
            group by id, currency
            having count(*) > 1
            """;

    static final List<String> ALL = List.of(BALANCES, DOCUMENTS, BOTH_BRANCHES, ONE_HOME);

    private CardChecks() {}
}
