package flux.dashboard;

import flux.platform.http.Days;
import flux.protocol.Require;
import flux.protocol.changes.Branch;
import flux.reports.overview.Overview;
import flux.reports.overview.PeriodBefore;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;

/**
 * A period's trade against the period before, in one branch or in several that share a currency.
 *
 * @param running whether the period includes today
 */
public record Trade(
        String currency,
        LocalDate from,
        LocalDate to,
        Overview.ComparedDays before,
        boolean running,
        TradeStep step,
        Takings takings,
        Takings takingsBefore,
        List<BranchTrade> branches) {

    /** What a point of the chart stands for. */
    public enum TradeStep {
        HOUR,
        DAY,
        WEEK;

        private static final int MOST_DAYS_DRAWN = 92;
        private static final int MOST_DAYS = 731;

        static TradeStep over(Days.Range days) {
            long count = ChronoUnit.DAYS.between(days.from(), days.to()) + 1;
            Require.that(count <= MOST_DAYS, "from", "must be within two years of to");
            return count == 1 ? HOUR : count <= MOST_DAYS_DRAWN ? DAY : WEEK;
        }

        String placeInSql() {
            return switch (this) {
                case HOUR -> "extract(hour from occurred_at at time zone :zone)::int";
                case DAY -> "business_day - :from";
                case WEEK -> "(business_day - :from) / 7";
            };
        }
    }

    /** Each branch was read by its own clock. The days that are named are those of the first. */
    static Trade of(Branch first, Days asked, Instant now, List<BranchTrade> branches) {
        var days = asked.in(first);
        var today = first.businessDay(now);
        var before = PeriodBefore.of(days, today);
        return new Trade(
                first.currency(),
                days.from(),
                days.to(),
                new Overview.ComparedDays(before.from(), before.to()),
                days.includes(today),
                TradeStep.over(days),
                Takings.sum(
                        first.money(),
                        branches.stream().map(BranchTrade::takings).toList()),
                Takings.sum(
                        first.money(),
                        branches.stream().map(BranchTrade::takingsBefore).toList()),
                branches);
    }
}
