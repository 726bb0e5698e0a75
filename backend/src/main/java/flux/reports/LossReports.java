package flux.reports;

import static flux.protocol.access.Capability.MANAGEMENT_REPORTS;

import flux.reports.Report.ReportLink;
import java.util.List;

/** Where money can leak: discounts, voids, returns, overrides, and receipts that never arrived. */
final class LossReports {
    private static final String RECEIVED_IN_RANGE =
            "received_at >= :from::timestamp at time zone :zone and received_at < (:to + 1)::timestamp at time zone :zone";

    private static final String DECISIONS = """
            select id, received_at, type, state, submission #>> '{actor,name}' as cashier, signoff #>> '{by,name}' as approver,
                   posted ->> 'way' as way, posted.signoff() ->> 'note' as note, (takings ->> 'total')::numeric as total, aftermath, takings
            from reviews
            where location_id = :branch and state in ('applied', 'declined') and posted.signoff() is not null
              and not (type = 'approval.request' and state = 'applied') and %s
            """.formatted(RECEIVED_IN_RANGE);

    static final List<Report> ALL = List.of(
            new Report(
                    "exceptions-by-cashier",
                    MANAGEMENT_REPORTS,
                    ReportLink.CASHIER,
                    "cashier:text sales:money+ discount:money+ typed_prices:money+ voids:count+ voided:money+ return_count:count+ returns:money+ overrides:count+",
                    "discount desc",
                    """
                    select actor_id as link, max(actor_name) as cashier, sum(sales) as sales, sum(discount) as discount,
                           sum(markdown) as typed_prices, sum(voids) as voids, sum(voided) as voided,
                           sum(return_count) as return_count, sum(returns) as returns, sum(overrides) as overrides
                    from (select actor_id, max(actor_name) as actor_name,
                                 coalesce(sum(total) filter (where status = 'posted'), 0) as sales,
                                 coalesce(sum(discount) filter (where status = 'posted'), 0) as discount,
                                 coalesce(sum(markdown) filter (where status = 'posted'), 0) as markdown,
                                 count(*) filter (where status = 'voided') as voids,
                                 coalesce(sum(total) filter (where status = 'voided'), 0) as voided,
                                 0 as return_count, 0 as returns, 0 as overrides
                          from sales where location_id = :branch and business_day between :from and :to group by 1
                          union all
                          select actor_id, actor_name, 0, 0, 0, 0, 0, 1, total, 0 from refunds
                          where location_id = :branch and business_day between :from and :to and kind = 'return'
                          union all
                          select (submission #>> '{actor,id}')::uuid, submission #>> '{actor,name}', 0, 0, 0, 0, 0, 0, 0, 1
                          from reviews
                          where location_id = :branch and state = 'applied' and signoff is not null
                            and type <> 'approval.request' and %s) exceptions
                    group by actor_id
                    """.formatted(RECEIVED_IN_RANGE)),
            new Report(
                    "discounts",
                    MANAGEMENT_REPORTS,
                    ReportLink.SALE,
                    "number:code time:time cashier:text approver:text discount:money+ typed_prices:money+ total:money+",
                    "time desc",
                    """
                    select sales.id as link, number, occurred_at as time, actor_name as cashier,
                           signoff #>> '{by,name}' as approver, discount, markdown as typed_prices, total
                    from sales left join reviews on reviews.location_id = :branch and reviews.id = sales.id
                    where sales.location_id = :branch and business_day between :from and :to
                      and status = 'posted' and (discount > 0 or markdown > 0)
                    """),
            new Report(
                    "refunds",
                    MANAGEMENT_REPORTS,
                    ReportLink.SALE,
                    "time:time kind:word number:code made_by:text approver:text reason:text total:money+",
                    "time desc",
                    """
                    select sale_id as link, occurred_at as time, kind, number, actor_name as made_by, approver_name as approver, reason, total
                    from refunds where location_id = :branch and business_day between :from and :to
                    """),
            new Report(
                    "overrides",
                    MANAGEMENT_REPORTS,
                    ReportLink.REVIEW,
                    "time:time kind:word cashier:text approver:text way:word decision:word reason:text total:money money_lost:money+ goods_lost:money+",
                    "time desc",
                    """
                    select id as link, received_at as time, type as kind, cashier, approver, way, state as decision, note as reason, total,
                           (select -sum(amount) from payments
                            where location_id = :branch and document_id = d.id and kind = 'declined' and amount < 0) as money_lost,
                           (select -sum(value) from stock_movements
                            where location_id = :branch and document_id = d.id and kind = 'loss') as goods_lost
                    from (%s) d
                    """.formatted(DECISIONS)),
            new Report(
                    "overrides-by-approver",
                    MANAGEMENT_REPORTS,
                    ReportLink.NONE,
                    "approver:text cashier:text kind:word overrides:count+ declined:count+ total:money+",
                    "overrides desc",
                    """
                    select approver, cashier, type as kind, count(*) filter (where state = 'applied') as overrides,
                           count(*) filter (where state = 'declined') as declined, sum(total) filter (where state = 'applied') as total
                    from (%s) d group by 1, 2, 3
                    """.formatted(DECISIONS)),
            new Report(
                    "receipt-gaps",
                    MANAGEMENT_REPORTS,
                    ReportLink.NONE,
                    "till:text first_missing:code last_missing:code missing:count+",
                    "till, first_missing",
                    """
                    with others as (
                        select number, business_day from refunds where location_id = :branch and kind = 'return'
                        union all
                        select number, business_day from account_entries where location_id = :branch and kind = 'payment'
                        union all
                        select substring(submission ->> 'content' from '"number":"([^"]+)"'), (received_at at time zone :zone)::date
                        from reviews where location_id = :branch and state <> 'applied'
                    ), seen as (
                        select number, split_part(number, '-', 1) as prefix, split_part(number, '-', 2)::bigint as serial
                        from (select number from sales where location_id = :branch and business_day between :from and :to
                              union all
                              select number collate "C" from others where business_day between :from and :to) numbers
                        where number ~ '^[0-9]+[A-Z]+-[0-9]{1,15}$'
                    ), jumps as (
                        select * from (select *, lag(serial, 1, 0::bigint) over (partition by prefix order by serial) as before from seen) steps
                        where serial > before + 1
                    )
                    -- A jump within the range is a gap only if no other day has the numbers in between.
                    select tills.name as till, prefix || '-' || to_char(last_seen + 1, 'FM999999999000000') as first_missing,
                           prefix || '-' || to_char(serial - 1, 'FM999999999000000') as last_missing, serial - last_seen - 1 as missing
                    from jumps join (select name, prefix from tills where location_id = :branch) tills using (prefix),
                    lateral (select greatest(before, max(substring(number from '-([0-9]{1,15})$')::bigint)) as last_seen
                             from ((select number from sales
                                    where location_id = :branch and number > jumps.prefix || '-' and number < jumps.number
                                    order by number desc limit 1)
                                   union all
                                   select number collate "C" from others
                                   where number collate "C" > jumps.prefix || '-' and number collate "C" < jumps.number) earlier) found
                    where serial > last_seen + 1
                    """));

    private LossReports() {}
}
