package flux.sales.reports;

import static flux.reports.Column.code;
import static flux.reports.Column.count;
import static flux.reports.Column.money;
import static flux.reports.Column.text;
import static flux.reports.Column.time;
import static flux.reports.Column.word;
import static flux.reports.Headline.lessIsBetter;
import static flux.reports.Order.descending;

import flux.protocol.access.Capability;
import flux.reports.Column;
import flux.reports.Report;
import flux.reports.Report.ReportGroup;
import flux.reports.Report.ReportLink;
import flux.reports.ReportSet;
import jakarta.enterprise.inject.Produces;
import java.util.List;
import java.util.stream.Stream;

/** Where money can leak at a till: discounts, voids, returns, and what left no document. */
class ExceptionReports {
    private static final List<Column> FIGURES = List.of(
            text("cashier"),
            count("count").summed(),
            money("sales").summed(),
            money("discount").summed(),
            money("typed_prices").summed(),
            count("voids").summed(),
            money("voided").summed(),
            count("return_count").summed(),
            money("returns").summed(),
            count("overrides").summed(),
            money("taken_off").summed(),
            code("link").hidden());

    private static final Report EXCEPTIONS_BY_CASHIER = Report.overDays(
                    "exceptions-by-cashier", Capability.MANAGEMENT_REPORTS)
            .leadingTo(ReportLink.CASHIER)
            .showing(Stream.concat(FIGURES.stream(), TraceRates.columns()).toArray(Column[]::new))
            .orderedBy(descending("discount"))
            .addedUpBy("link")
            .openingWith(
                    lessIsBetter("discount"),
                    lessIsBetter("voided"),
                    lessIsBetter("returns"),
                    lessIsBetter("taken_off"))
            .inShort("cashier", "discount", "voided", "returns")
            .from("""
                    select * %s
                    from (select actor_id as link, max(actor_name) as cashier, sum(count) as count, sum(sales) as sales,
                                 sum(discount) as discount, sum(markdown) as typed_prices, sum(voids) as voids,
                                 sum(voided) as voided, sum(return_count) as return_count, sum(returns) as returns,
                                 sum(overrides) as overrides, sum(taken_off) as taken_off %s
                          from (select actor_id, max(actor_name) as actor_name,
                                       count(*) filter (where cards_sold = 0 or total > 0) as count,
                                       coalesce(sum(total) filter (where status = 'posted'), 0) as sales,
                                       coalesce(sum(discount) filter (where status = 'posted'), 0) as discount,
                                       coalesce(sum(markdown) filter (where status = 'posted'), 0) as markdown,
                                       count(*) filter (where status = 'voided') as voids,
                                       coalesce(sum(total + cards_sold) filter (where status = 'voided'), 0) as voided,
                                       0 as return_count, 0 as returns, 0 as overrides, 0 as taken_off, null as kind
                                from sales where location_id = :branch and business_day between :from and :to group by 1
                                union all
                                select actor_id, actor_name, 0, 0, 0, 0, 0, 0, 1, total + cards_returned, 0, 0, null from refunds
                                where location_id = :branch and business_day between :from and :to and kind = 'return'
                                union all
                                select (submission #>> '{actor,id}')::uuid, submission #>> '{actor,name}',
                                       0, 0, 0, 0, 0, 0, 0, 0, 1, 0, null
                                from reviews
                                where location_id = :branch and state = 'applied' and signoff is not null
                                  and type <> 'approval.request' and %s
                                union all
                                select actor_id, actor_name, 0, 0, 0, 0, 0, 0, 0, 0, 0,
                                       case when kind in ('removal', 'clearing') then amount else 0 end, kind
                                from (%s) unexplained) exceptions
                          group by actor_id) cashiers
                    """.formatted(
                            TraceRates.colleagues(),
                            TraceRates.tallies(),
                            OverrideReports.RECEIVED_IN_RANGE,
                            TraceRates.UNEXPLAINED));

    private static final Report TRACES = Report.overDays("traces", Capability.MANAGEMENT_REPORTS)
            .showing(
                    time("time"),
                    text("cashier"),
                    text("till"),
                    word("kind"),
                    money("value"),
                    money("part_paid").summed(),
                    text("details"))
            .orderedBy(descending("time"))
            .inShort("kind", "value", "time", "cashier")
            .from("""
                    select occurred_at as time, actor_name as cashier, tills.name as till, kind, description as details,
                           amount as value, paid as part_paid, actor_id
                    from (%s) unexplained left join tills on tills.location_id = :branch and tills.id = till_id
                    """.formatted(TraceRates.UNEXPLAINED))
            .narrowedBy((wanted, where) ->
                    where.given("actor_id = ?", wanted.actorId).given("kind = ?", wanted.kind));

    private static final Report DISCOUNTS = Report.overDays("discounts", Capability.MANAGEMENT_REPORTS)
            .leadingTo(ReportLink.SALE)
            .showing(
                    code("number"),
                    time("time"),
                    text("cashier"),
                    text("approver"),
                    money("discount").summed(),
                    money("typed_prices").summed(),
                    money("total").summed())
            .orderedBy(descending("time"))
            .openingWith(lessIsBetter("discount"), lessIsBetter("typed_prices"))
            .inShort("number", "discount", "time", "cashier")
            .from("""
                    select sales.id as link, number, occurred_at as time, actor_name as cashier,
                           signoff #>> '{by,name}' as approver, discount, markdown as typed_prices, total
                    from sales left join reviews on reviews.location_id = :branch and reviews.id = sales.id
                    where sales.location_id = :branch and business_day between :from and :to
                      and status = 'posted' and (discount > 0 or markdown > 0)
                    """);

    private static final Report REFUNDS = Report.overDays("refunds", Capability.MANAGEMENT_REPORTS)
            .leadingTo(ReportLink.SALE)
            .showing(
                    time("time"),
                    word("kind"),
                    code("number"),
                    text("made_by"),
                    text("approver"),
                    text("reason"),
                    money("total").summed())
            .orderedBy(descending("time"))
            .openingWith(lessIsBetter("total"))
            .inShort("number", "total", "kind", "time")
            .from("""
                    select sale_id as link, occurred_at as time, number, actor_name as made_by, approver_name as approver, reason,
                           total + cards_returned as total,
                           case when sale_id is null then 'unreceipted' when exchange_id is not null then 'exchange' else kind end as kind
                    from refunds where location_id = :branch and business_day between :from and :to
                    """);

    @Produces
    static ReportSet reports() {
        return new ReportSet(
                ReportGroup.LOSS_PREVENTION, 10, List.of(EXCEPTIONS_BY_CASHIER, TRACES, DISCOUNTS, REFUNDS));
    }
}
