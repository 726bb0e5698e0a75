package flux.inventory.transfers;

import static flux.reports.Column.code;
import static flux.reports.Column.money;
import static flux.reports.Column.quantity;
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

class TransferReport {
    private static final Report TRANSFERS = Report.overDays("transfers", Capability.TRANSFER_REPORTS)
            .leadingTo(ReportLink.TRANSFER)
            .showing(
                    code("number"),
                    time("time"),
                    word("direction"),
                    text("other_branch"),
                    word("status"),
                    quantity("sent").summed(),
                    quantity("accepted").summed(),
                    quantity("damaged").summed(),
                    quantity("missing").summed(),
                    quantity("in_transit").summed(),
                    money("value").summed(),
                    money("goods_lost").summed())
            .orderedBy(descending("time"))
            .repeatedAmongBranchesIf("direction = 'in' and peer_id = any(?)")
            .openingWith(neutral("value"), neutral("in_transit"), lessIsBetter("goods_lost"))
            .inShort("number", "value", "direction", "other_branch")
            .from("""
                    select id as link, number, dispatched_at as time, direction, peer_name as other_branch, status,
                           peer_id, sums.*
                    from transfers,
                    lateral (select sum(quantity) as sent, sum(accepted) as accepted, sum(damaged) as damaged, sum(missing) as missing,
                                    sum(quantity - accepted - damaged - missing - cancelled) as in_transit,
                                    sum(worth) as value, sum((damaged + missing) * worth / quantity) as goods_lost
                             from jsonb_to_recordset(lines) line (quantity numeric, accepted numeric, damaged numeric,
                                                                  missing numeric, cancelled numeric, unit_cost numeric,
                                                               value numeric, cost_known boolean),
                          lateral (select case when cost_known is not false
                                               then coalesce(value, quantity * unit_cost) end as worth) valued) sums
                    where location_id = :branch and (dispatched_at at time zone :zone)::date between :from and :to
                    """);

    @Produces
    static ReportSet reports() {
        return new ReportSet(ReportGroup.BUYING, 20, List.of(TRANSFERS));
    }
}
