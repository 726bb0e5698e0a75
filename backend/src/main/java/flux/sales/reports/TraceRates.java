package flux.sales.reports;

import static flux.reports.Column.count;
import static flux.reports.Column.quantity;
import static flux.reports.Column.word;
import static java.util.Objects.requireNonNull;

import flux.platform.json.TextValues;
import flux.reports.Column;
import flux.reports.Formula;
import flux.sales.traces.TraceKind;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Sets each kind of a cashier's traces, for every hundred sales, beside those of their colleagues together: everybody else
 * at the branches where they worked. Its SQL reads one row for each cashier, with their number of sales in {@code count}
 * and a tally under each kind's name.
 */
final class TraceRates {

    private static final int LEAST_SALES = 20;
    private static final int LEAST_TRACES = 5;
    private static final int TIMES_COLLEAGUES = 2;

    /** The G statistic that chance passes, upwards, once in a thousand times: the normal quantile 3.09, squared. */
    private static final double BEYOND_CHANCE = 9.55;

    /** The last opening in the hour before a shift was closed is explained by its count, and is left out. */
    static final String UNEXPLAINED = """
            select * from traces t
            where location_id = :branch and business_day between :from and :to
              and (counted_shift_id is null or not exists (
                      select from shifts
                      where location_id = :branch and id = t.counted_shift_id
                        and closed_at between t.occurred_at and t.occurred_at + interval '1 hour'
                        and not exists (select from traces later
                                        where location_id = :branch and counted_shift_id = t.counted_shift_id
                                          and occurred_at > t.occurred_at and occurred_at <= closed_at)))
            """;

    private TraceRates() {}

    static Stream<Column> columns() {
        var compared = kinds().flatMap(kind -> Stream.of(
                count(kind).summed(),
                quantity(kind + "_rate").workedOut(Formula.perHundred(kind, "count")),
                quantity(kind + "_colleagues").workedOut(Formula.perHundred("their_" + kind, "their_count")),
                word(kind + "_apart").workedOut(sums -> standsApart(sums, kind) ? "true" : null),
                count("their_" + kind).summed().hidden()));
        return Stream.concat(compared, Stream.of(count("their_count").summed().hidden()));
    }

    /** To follow other columns, in a query that groups rows with a {@code kind} by cashier. */
    static String tallies() {
        return forEachKind(", count(*) filter (where kind = '{mine}') as {mine}");
    }

    /** To follow other columns, in a query over those groups. */
    static String colleagues() {
        return ", sum(count) over () - count as their_count"
                + forEachKind(", sum({mine}) over () - {mine} as their_{mine}");
    }

    private static boolean standsApart(Formula.Sums sums, String kind) {
        long mine = tally(sums, kind);
        long theirs = tally(sums, "their_" + kind);
        long sales = tally(sums, "count");
        long theirSales = tally(sums, "their_count");
        if (sales < LEAST_SALES
                || theirSales < LEAST_SALES
                || mine < LEAST_TRACES
                || mine * theirSales < TIMES_COLLEAGUES * theirs * sales) {
            return false;
        }
        // The cashier's share of all the traces, if they went by sales.
        double due = (double) (mine + theirs) * sales / (sales + theirSales);
        double statistic =
                2 * (mine * Math.log(mine / due) + theirs * Math.log(Math.max(theirs, 1) / (mine + theirs - due)));
        return statistic >= BEYOND_CHANCE;
    }

    private static long tally(Formula.Sums sums, String key) {
        return requireNonNull(sums.of(key)).longValueExact();
    }

    private static String forEachKind(String sql) {
        return kinds().map(kind -> sql.replace("{mine}", kind)).collect(Collectors.joining());
    }

    private static Stream<String> kinds() {
        return Stream.of(TraceKind.values()).map(TextValues::nameOf);
    }
}
