package flux.dashboard;

import flux.branches.Branches;
import flux.platform.Caller;
import flux.platform.db.Transaction;
import flux.platform.http.Days;
import flux.protocol.access.Capability;
import flux.protocol.changes.Branch;
import flux.protocol.money.Money;
import flux.reports.Report;
import flux.reports.overview.PeriodBefore;
import flux.sales.reports.SalesReports;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One branch's part in a {@link Trade}.
 *
 * @param takingsBefore while the period is running, only up to the same time of day; its margin is of whole days
 * @param pointsBefore of whole days, so that they show what the rest of today may bring
 * @param held approvals that are waiting now, which a cashier is not told
 */
public record BranchTrade(
        UUID locationId,
        String branchName,
        Takings takings,
        Takings takingsBefore,
        List<TradePoint> points,
        List<TradePoint> pointsBefore,
        @Nullable Long held) {

    /** {@code place} is the hour on the branch's clock, or how many days or weeks into the period it is. Empty ones are left out. */
    public record TradePoint(int place, BigDecimal net) {}

    private record Sums(
            int place,
            boolean soFar,
            long count,
            BigDecimal sales,
            BigDecimal returns,
            BigDecimal saving,
            BigDecimal discount) {}

    private record Period(Takings takings, List<TradePoint> points) {}

    private static final String SUMS = """
            select %s as place, coalesce(occurred_at <= ?::timestamptz, true) as so_far,
                   sum(count) as count, sum(sales) as sales, sum(returns) as returns,
                   sum(saving) as saving, sum(discount) as discount
            from (%s) documents group by 1, 2
            """;

    static BranchTrade read(Transaction transaction, Caller.SignedIn reader, Days asked, Instant now) {
        var branch = Branches.current(transaction);
        var days = asked.in(branch);
        var today = branch.businessDay(now);
        var daysBefore = PeriodBefore.of(days, today);
        var step = Trade.TradeStep.over(days);
        var zone = ZoneId.of(branch.timeZone());
        var sameTime = daysBefore
                .to()
                .atTime(now.atZone(zone).toLocalTime())
                .atZone(zone)
                .toInstant();
        boolean manages = Capability.MANAGEMENT_REPORTS.grantTo(reader.role()).mayView();

        var period = period(transaction, branch, days, step, null, manages);
        var before = period(transaction, branch, daysBefore, step, days.includes(today) ? sameTime : null, manages);
        return new BranchTrade(
                branch.id(),
                branch.name(),
                period.takings(),
                before.takings(),
                period.points(),
                before.points(),
                manages ? transaction.one(Long.class, DashboardQueries.HELD) : null);
    }

    private static Period period(
            Transaction transaction,
            Branch branch,
            Days.Range days,
            Trade.TradeStep step,
            @Nullable Instant until,
            boolean withMargin) {
        var money = branch.money();
        var query = SUMS.formatted(step.placeInSql(), SalesReports.DOCUMENTS);
        var all = transaction.list(Sums.class, Report.dated(query, branch, days), until);
        var soFar = all.stream().filter(Sums::soFar).toList();
        var margin = withMargin
                ? transaction
                        .one(Dashboard.Margin.class, Report.dated(DashboardQueries.MARGIN, branch, days))
                        .in(money)
                : null;
        var takings = Takings.of(
                money,
                soFar.stream().mapToLong(Sums::count).sum(),
                Money.sum(soFar, Sums::sales),
                Money.sum(soFar, Sums::returns),
                Money.sum(soFar, Sums::saving),
                Money.sum(soFar, Sums::discount),
                margin);
        var byPlace = new TreeMap<Integer, BigDecimal>();
        all.forEach(sums -> byPlace.merge(sums.place(), sums.sales().subtract(sums.returns()), BigDecimal::add));
        var points = byPlace.entrySet().stream().map(net -> new TradePoint(net.getKey(), money.round(net.getValue())));
        return new Period(takings, points.toList());
    }
}
