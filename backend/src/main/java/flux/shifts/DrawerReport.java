package flux.shifts;

import static flux.reports.Column.money;
import static flux.reports.Column.text;
import static flux.reports.Column.time;
import static flux.reports.Column.word;
import static flux.reports.Headline.neutral;
import static flux.reports.Order.descending;

import flux.protocol.access.Capability;
import flux.reports.Report;
import flux.reports.Report.ReportGroup;
import flux.reports.Report.ReportLink;
import flux.reports.ReportSet;
import jakarta.enterprise.inject.Produces;
import java.util.List;

class DrawerReport {
    private static final Report SHIFTS = Report.overDays("shifts", Capability.MANAGEMENT_REPORTS)
            .leadingTo(ReportLink.SHIFT)
            .showing(
                    time("opened"),
                    time("closed"),
                    text("cashier"),
                    text("till"),
                    money("expected_cash").summed(),
                    money("counted_cash").summed(),
                    money("variance").summed(),
                    word("amended"))
            .orderedBy(descending("opened"))
            .openingWith(neutral("variance"))
            .inShort("cashier", "variance", "opened", "till")
            .from("""
                    select s.id as link, opened_at as opened, closed_at as closed, opened_by as cashier, tills.name as till,
                           expected_cash, counted_cash, counted_cash - expected_cash as variance, nullif(amended, false)::text as amended
                    from shifts s
                    left join tills on tills.location_id = :branch and tills.id = till_id,
                    lateral (select (select sum(amount) from (%s) money where shift_id = s.id and method = 'cash') as expected_cash,
                                 (select sum(amount) from jsonb_to_recordset(counted) c (method text, amount numeric)
                                  where method = 'cash') as counted_cash
                             offset 0) drawer
                    where s.location_id = :branch and business_day between :from and :to
                    """.formatted(DrawerMoney.ROWS));

    @Produces
    static ReportSet reports() {
        return new ReportSet(ReportGroup.SALES, 30, List.of(SHIFTS));
    }
}
