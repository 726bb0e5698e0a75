package flux.sales.reports;

import static flux.reports.Column.count;
import static flux.reports.Column.money;
import static flux.reports.Column.text;
import static flux.reports.Column.time;
import static flux.reports.Column.word;
import static flux.reports.Headline.lessIsBetter;
import static flux.reports.Headline.neutral;
import static flux.reports.Order.descending;

import flux.protocol.access.Capability;
import flux.reports.Report;
import flux.reports.Report.ReportGroup;
import flux.reports.Report.ReportLink;
import flux.reports.ReportSet;
import jakarta.enterprise.inject.Produces;
import java.util.List;

/** What managers let through, and what declining cost. */
class OverrideReports {
    static final String RECEIVED_IN_RANGE =
            "received_at >= :from::timestamp at time zone :zone and received_at < (:to + 1)::timestamp at time zone :zone";

    private static final String DECISIONS = """
            select id, received_at, type, state, submission #>> '{actor,name}' as cashier, signoff #>> '{by,name}' as approver,
                   signoff ->> 'way' as way, signoff ->> 'note' as note, (takings ->> 'total')::numeric as total, aftermath, takings
            from reviews
            where location_id = :branch and state in ('applied', 'declined') and signoff is not null
              and not (type = 'approval.request' and state = 'applied') and %s
            """.formatted(RECEIVED_IN_RANGE);

    private static final Report OVERRIDES = Report.overDays("overrides", Capability.MANAGEMENT_REPORTS)
            .leadingTo(ReportLink.REVIEW)
            .showing(
                    time("time"),
                    word("kind"),
                    text("cashier"),
                    text("approver"),
                    word("way"),
                    word("decision"),
                    text("reason"),
                    money("total"),
                    money("money_lost").summed(),
                    money("goods_lost").summed())
            .orderedBy(descending("time"))
            .openingWith(lessIsBetter("money_lost"), lessIsBetter("goods_lost"))
            .inShort("kind", "total", "decision", "time")
            .from("""
                    select id as link, received_at as time, type as kind, cashier, approver, way, state as decision, note as reason, total,
                           (select -sum(amount) from payments
                            where location_id = :branch and document_id = d.id and kind = 'declined' and amount < 0) as money_lost,
                           (select -sum(value) from stock_movements
                            where location_id = :branch and document_id = d.id and kind = 'loss' and d.state = 'declined') as goods_lost
                    from (%s) d
                    """.formatted(DECISIONS));

    private static final Report OVERRIDES_BY_APPROVER = Report.overDays(
                    "overrides-by-approver", Capability.MANAGEMENT_REPORTS)
            .showing(
                    text("approver"),
                    text("cashier"),
                    word("kind"),
                    count("overrides").summed(),
                    count("declined").summed(),
                    money("total").summed())
            .orderedBy(descending("overrides"))
            .addedUpBy("approver", "cashier", "kind")
            .openingWith(neutral("overrides"), neutral("declined"), neutral("total"))
            .inShort("approver", "overrides", "cashier", "kind")
            .from("""
                    select approver, cashier, type as kind, count(*) filter (where state = 'applied') as overrides,
                           count(*) filter (where state = 'declined') as declined, sum(total) filter (where state = 'applied') as total
                    from (%s) d group by 1, 2, 3
                    """.formatted(DECISIONS));

    @Produces
    static ReportSet reports() {
        return new ReportSet(ReportGroup.LOSS_PREVENTION, 20, List.of(OVERRIDES, OVERRIDES_BY_APPROVER));
    }
}
