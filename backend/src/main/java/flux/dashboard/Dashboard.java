package flux.dashboard;

import flux.branches.Branches;
import flux.platform.Caller;
import flux.platform.db.Transaction;
import flux.platform.http.Days;
import flux.protocol.access.Capability;
import flux.protocol.changes.Branch;
import flux.protocol.money.Money;
import flux.reports.Column;
import flux.reports.Report;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.UUID;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * One branch's day at a glance. A cashier gets neither {@code margin} nor {@code attention}.
 *
 * @param lastWeek the same weekday a week ago, up to the same time
 * @param bestSellers of the last seven days
 */
public record Dashboard(
        UUID locationId,
        String branchName,
        String currency,
        LocalDate day,
        DayTakings today,
        DayTakings lastWeek,
        List<HourTakings> hours,
        List<DayTakings> days,
        List<BestSeller> bestSellers,
        @Nullable Margin margin,
        @Nullable Attention attention,
        @Nullable FirstSteps firstSteps) {

    private static final int DAYS_CHARTED = 14;

    public record DayTakings(LocalDate day, long count, BigDecimal total) {}

    public record HourTakings(int hour, BigDecimal today, BigDecimal lastWeek) {}

    public record BestSeller(UUID itemId, String name, BigDecimal quantity, BigDecimal total) {}

    /** Today's, net of returns. The margin leaves out {@code uncosted}, the sales of goods whose cost is unknown. */
    public record Margin(BigDecimal beforeTax, BigDecimal uncosted, BigDecimal cost, BigDecimal margin) {
        Margin in(Money money) {
            return new Margin(
                    money.round(beforeTax),
                    money.round(uncosted),
                    Column.amount(money, cost),
                    Column.amount(money, margin));
        }

        Margin plus(Margin other) {
            return new Margin(
                    beforeTax.add(other.beforeTax),
                    uncosted.add(other.uncosted),
                    cost.add(other.cost),
                    margin.add(other.margin));
        }
    }

    /** Lots are expiring within 7 days, and a till is silent after a day. */
    public record Attention(
            long held,
            long flagged,
            long lowStock,
            long negativeStock,
            long expiringLots,
            long overdueAccounts,
            long transfersToReceive,
            long silentTills,
            long unknownCosts,
            long misvalued,
            long unknownBarcodes) {}

    /** What a new branch has done on the way to its first sale. */
    public record FirstSteps(boolean hasItems, boolean hasStaffWithPin, boolean hasTill, boolean hasSale) {}

    public record ToDo(Attention attention, FirstSteps firstSteps) {
        static ToDo read(Transaction transaction, Branch branch) {
            var today = branch.businessDay(Instant.now());
            var attention = Report.dated(DashboardQueries.ATTENTION, branch, new Days.Range(today, today));
            return new ToDo(
                    transaction.one(Attention.class, attention),
                    transaction.one(FirstSteps.class, DashboardQueries.FIRST_STEPS));
        }
    }

    static Dashboard read(Transaction transaction, Caller.SignedIn reader) {
        var branch = Branches.current(transaction);
        var now = Instant.now().atZone(ZoneId.of(branch.timeZone()));
        var today = now.toLocalDate();
        var money = branch.money();
        BiFunction<String, Integer, String> lastDays =
                (query, count) -> Report.dated(query, branch, new Days.Range(today.minusDays(count - 1L), today));
        var days =
                transaction.list(DayTakings.class, lastDays.apply(DashboardQueries.DAYS, DAYS_CHARTED), money.zero());
        boolean manages = Capability.MANAGEMENT_REPORTS.grantTo(reader.role()).mayView();
        var toDo = manages ? ToDo.read(transaction, branch) : null;
        return new Dashboard(
                branch.id(),
                branch.name(),
                branch.currency(),
                today,
                days.get(DAYS_CHARTED - 1),
                transaction.one(
                        DayTakings.class,
                        lastDays.apply(DashboardQueries.FIRST_DAY_UNTIL, 8),
                        money.zero(),
                        now.minusWeeks(1).toInstant()),
                transaction.list(
                        HourTakings.class, lastDays.apply(DashboardQueries.HOURS, 8), money.zero(), money.zero()),
                days,
                transaction.list(BestSeller.class, lastDays.apply(DashboardQueries.BEST_SELLERS, 7)),
                manages
                        ? transaction
                                .one(Margin.class, lastDays.apply(DashboardQueries.MARGIN, 1))
                                .in(money)
                        : null,
                toDo == null ? null : toDo.attention(),
                toDo == null ? null : toDo.firstSteps());
    }
}
