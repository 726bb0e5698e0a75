package flux.storage;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Recomputes every stored sum from its ledger, in one snapshot. Each query yields a branch and a difference in words. */
public final class BooksCheck {
    private static final int MOST_SHOWN = 100;

    private static final List<String> CHECKS = List.of(
            """
            select location_id, format('%s has %s on hand worth %s, but its movements add up to %s worth %s',
                       items.name, sum(on_hand), sum(worth), sum(quantity), sum(value))
            from (select location_id, id, on_hand, value as worth, 0 as quantity, 0 as value from stock_levels
                  union all
                  select location_id, coalesce(merged_into, id), 0, 0, quantity, value
                  from (select location_id, item_id as id, sum(quantity) as quantity, sum(value) as value
                        from stock_movements group by 1, 2) moved
                  join items using (location_id, id)) sums
            join items using (location_id, id)
            group by location_id, id, items.name
            having (sum(on_hand), sum(worth)) <> (sum(quantity), sum(value))
            """,
            """
            select location_id, format('batch %s of %s has %s on hand, but its movements add up to %s',
                       batch_no, items.name, sum(on_hand), sum(quantity))
            from (select location_id, id, lot ->> 'batch_no' as batch_no, (lot ->> 'on_hand')::numeric as on_hand, 0 as quantity
                  from stock_levels, jsonb_array_elements(lots) lot
                  union all
                  select location_id, coalesce(merged_into, id), batch_no, 0, quantity
                  from (select location_id, item_id as id, batch_no, quantity from stock_movements where batch_no is not null) moved
                  join items using (location_id, id)) sums
            join items using (location_id, id)
            group by location_id, id, items.name, batch_no
            having sum(on_hand) <> sum(quantity)
            """, """
            select location_id, format('%s has a balance of %s and open invoices of %s, but the entries add up to %s',
                       customers.name, balance, open.owed, coalesce(e.amount, 0))
            from accounts
            join customers using (location_id, id)
            left join (select location_id, customer_id as id, sum(amount) as amount
                       from account_entries group by 1, 2) e using (location_id, id),
            lateral (select coalesce(sum((i ->> 'owed')::numeric), 0) as owed from jsonb_array_elements(open_invoices) i) open
            where balance <> coalesce(e.amount, 0) or open.owed <> greatest(balance, 0)
            """, """
            select location_id, format('%s is on its supplier''s account for %s before tax, but its goods are worth %s',
                                       number, charged, round(coalesce(worth, 0), scale(charged)))
            from (select location_id, document_id, number, sum(net + freight) as charged
                  from supplier_entries where kind in ('receipt', 'return') group by 1, 2, 3) entered
            left join (select location_id, case kind when 'grn_reversal' then source_id else document_id end as document_id,
                              sum(value) as worth
                       from stock_movements where kind in ('grn', 'grn_reversal', 'supplier_return') group by 1, 2) moved
              using (location_id, document_id)
            where charged <> round(coalesce(worth, 0), scale(charged))
            """, """
            select location_id, format('a shift paid suppliers %s by their accounts, but %s left its drawer', -sum(entered), -sum(paid))
            from (select location_id, shift_id, amount as entered, 0 as paid from supplier_entries where shift_id is not null
                  union all
                  select location_id, shift_id, 0, amount from payments where kind = 'supplier_payment') both_ledgers
            group by location_id, shift_id
            having sum(entered) <> sum(paid)
            """, """
            select location_id, format('%s was reversed, and yet %s is left of it', number, sum(amount))
            from supplier_entries
            group by location_id, document_id, number
            having count(reversal_id) > 0 and (sum(amount) <> 0 or sum(tax) <> 0)
            """, """
            select location_id, format('sale %s has a total of %s with %s tax, but its lines add up to %s with %s',
                       number, s.total, s.tax, l.total, l.tax)
            from sales s
            left join (select location_id, sale_id as id, sum(total) as total, sum(tax) as tax, sum(discount) as discount
                       from sale_lines group by 1, 2) l using (location_id, id)
            where (s.total, s.tax, s.discount) <> (coalesce(l.total, 0), coalesce(l.tax, 0), coalesce(l.discount, 0))
            """, """
            select location_id, format('sale %s saved %s under offers, but its lines saved %s', number, saving, coalesce(l.saved, 0))
            from sales
            left join (select location_id, sale_id as id, sum((share ->> 'amount')::numeric) as saved
                       from sale_lines, jsonb_array_elements(savings) share group by 1, 2) l using (location_id, id)
            where saving <> coalesce(l.saved, 0)
            """, """
            select location_id, format('a line of document %s has %s tax, but its named taxes add up to %s', id, tax, named)
            from (select location_id, sale_id as id, tax, taxes from sale_lines where taxes is not null
                  union all
                  select location_id, refund_id, tax, taxes from refund_lines where taxes is not null) lines,
            lateral (select sum((part ->> 'amount')::numeric) as named from jsonb_array_elements(taxes) part) parts
            where tax <> named
            """, """
            select location_id, format('sale %s should have payments of %s with %s charged to an account, but has %s with %s',
                       s.number, total + cards_sold + cash_rounding + difference, coalesce(e.amount, 0), coalesce(paid, 0), coalesce(credit, 0))
            from sales s
            left join (select location_id, document_id as id, sum(amount) as paid, sum(amount) filter (where method = 'credit') as credit
                       from payments group by 1, 2) p using (location_id, id)
            left join (select location_id, document_id as id, amount from account_entries) e using (location_id, id)
            where total + cards_sold + cash_rounding + difference <> coalesce(paid, 0) or coalesce(credit, 0) <> coalesce(e.amount, 0)
            """, """
            select location_id, format('sale %s sold %s units, but took %s from stock', number, l.units, coalesce(m.units, 0))
            from sales
            join (select location_id, sale_id as id, sum(quantity * coalesce(pack_size, 1)) as units
                  from sale_lines where item_id <> '00000000-0000-0000-0000-000000000000' group by 1, 2) l using (location_id, id)
            left join (select location_id, document_id as id, -sum(quantity) as units
                       from stock_movements where kind = 'sale' group by 1, 2) m using (location_id, id)
            where l.units <> coalesce(m.units, 0)
            """, """
            select location_id, format('sale %s of %s is %s, with %s voids and refunds of %s',
                       s.number, s.total, status, coalesce(voids, 0), coalesce(r.total, 0))
            from sales s
            left join (select location_id, sale_id as id, sum(total) as total, count(*) filter (where kind = 'void') as voids
                       from refunds group by 1, 2) r using (location_id, id)
            where r.total > s.total or coalesce(voids, 0) <> (status = 'voided')::int
            """, """
            select location_id, format('exchange %s leaves %s that no goods paid for', number, sum(amount))
            from (select location_id, number, unnest(array[id, return_id]) as document_id, id from sales where return_id is not null) halves
            join payments using (location_id, document_id)
            where way = 'exchange'
            group by location_id, id, number
            having sum(amount) <> 0
            """, """
            select location_id, format('return %s has a total of %s with %s tax, but its lines add up to %s with %s',
                       number, r.total, r.tax, l.total, l.tax)
            from refunds r
            left join (select location_id, refund_id as id, sum(total) as total, sum(tax) as tax
                       from refund_lines group by 1, 2) l using (location_id, id)
            where kind = 'return' and (r.total, r.tax) <> (coalesce(l.total, 0), coalesce(l.tax, 0))
            """, """
            select location_id, format('transfer %s lists %s units, but %s left stock', number, listed.units, coalesce(m.units, 0))
            from transfers
            left join (select location_id, document_id as id, -sum(quantity) as units
                       from stock_movements where kind = 'transfer_out' group by 1, 2) m using (location_id, id),
            lateral (select sum((l ->> 'quantity')::numeric) as units from jsonb_array_elements(lines) l) listed
            where direction = 'out' and listed.units <> coalesce(m.units, 0)
            """, """
            select location_id, format('%s has %s on hand worth %s', items.name, on_hand, value)
            from stock_levels join items using (location_id, id)
            where (on_hand = 0 and value <> 0) or on_hand * value < 0 or (costed_at is null and value <> 0)
            """, """
            select location_id, format('a sale or receipt of %s was undone, and yet %s units worth %s are left of it',
                                       items.name, undone.quantity + done.quantity, undone.value + done.value)
            from (select location_id, item_id as id, source_id as document_id, kind, sum(quantity) as quantity, sum(value) as value
                  from stock_movements where kind in ('void', 'grn_reversal') group by 1, 2, 3, 4) undone
            join (select location_id, item_id as id, document_id, sum(quantity) as quantity, sum(value) as value
                  from stock_movements where kind in ('sale', 'grn') group by 1, 2, 3) done using (location_id, id, document_id)
            join items using (location_id, id)
            where undone.quantity + done.quantity <> 0 or abs(undone.value + done.value) > 0.0001
            """, """
            select location_id, format('transfer %s carries a value of %s, but %s %s', number, round(carried, 4),
                                       round(coalesce(moved, 0), 4), case direction when 'out' then 'left' else 'arrived' end)
            from transfers
            left join (select location_id, coalesce(source_id, document_id) as id, abs(sum(value)) as moved
                       from stock_movements where kind in ('transfer_out', 'transfer_cancel', 'transfer_in') group by 1, 2) m
              using (location_id, id),
            lateral (select sum(value / quantity * case direction when 'out' then quantity - cancelled else accepted end) as carried,
                            bool_and(cost_known is true) as exact
                     from (select (line ->> 'quantity')::numeric as quantity, (line ->> 'accepted')::numeric as accepted,
                                  (line ->> 'cancelled')::numeric as cancelled, (line ->> 'value')::numeric as value,
                                  (line ->> 'cost_known')::boolean as cost_known
                           from jsonb_array_elements(lines) line) sent) sums
            where exact and abs(carried - coalesce(moved, 0)) > 0.001
              and not exists (select from errands e where e.location_id = transfers.location_id and subject_id = transfers.id and not done)
            """, """
            select location_id, format('order %s has received %s units, but its receipts brought %s', number,
                                       counted.units, coalesce(brought.units, 0))
            from orders
            left join (select location_id, order_id as id, sum(quantity) as units
                       from (select location_id, id as document_id, order_id from stock_documents where order_id is not null
                             except
                             select location_id, d.id, d.order_id
                             from stock_documents d join stock_documents undone using (location_id)
                             where undone.refers_to = d.id and undone.kind = 'grn_reversal') standing
                       join stock_document_lines using (location_id, document_id)
                       group by 1, 2) brought using (location_id, id),
            lateral (select sum((line ->> 'received')::numeric) as units from jsonb_array_elements(lines || unordered) line) counted
            where counted.units <> coalesce(brought.units, 0)
            """, """
            select location_id, format('what was handed to the accountant for %s is out by %s', dated, sum((line ->> 'amount')::numeric))
            from journal_parts, jsonb_array_elements(lines) line
            group by location_id, dated, correction
            having sum((line ->> 'amount')::numeric) <> 0
            """, """
            select location_id, format('the journal has %s correcting entries, numbered up to %s', count(distinct correction), max(correction))
            from journal_parts where correction > 0
            group by location_id
            having count(distinct correction) <> max(correction)
            """, """
            select min(location_id::text)::uuid, format('the two branches disagree about transfer %s', min(number))
            from transfers
            group by id, least(location_id, peer_id), greatest(location_id, peer_id)
            having count(*) <> 2 or count(distinct lines::text || status) <> 1
            """);

    private BooksCheck() {}

    public static List<String> differences(Logins logins) throws SQLException {
        if (Schema.versionOf(logins).isEmpty()) {
            throw new CannotProceed("This database holds no shop.");
        }
        try (var connection = logins.owner().connect()) {
            connection.setAutoCommit(false);
            Login.execute(
                    connection,
                    "set transaction isolation level repeatable read, read only; set local search_path = flux");
            var differences = new ArrayList<String>();
            for (var check :
                    Stream.concat(CHECKS.stream(), CardChecks.ALL.stream()).toList()) {
                differences.addAll(Login.column(
                        connection,
                        "select name || ': ' || difference || '.' from (" + check
                                + ") found (id, difference) join branches using (id) limit " + MOST_SHOWN));
            }
            return differences;
        }
    }
}
