package flux.sales.reports;

import static flux.reports.Column.count;
import static flux.reports.Column.quantity;
import static flux.reports.Column.word;

import flux.platform.json.TextValues;
import flux.reports.Column;
import flux.sales.traces.TraceKind;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Sets each kind of a cashier's traces, for every hundred sales, beside those of all their colleagues together. Its SQL
 * reads one row for each cashier, with their number of sales in {@code count} and a tally under each kind's name.
 */
final class TraceRates {

    private static final int LEAST_SALES = 20;
    private static final int LEAST_TRACES = 5;
    private static final int TIMES_COLLEAGUES = 2;

    /** The G statistic that chance passes, upwards, once in a thousand times: the normal quantile 3.09, squared. */
    private static final String BEYOND_CHANCE = "9.55";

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

    /** {@code mine} and {@code theirs} are traces, and {@code due} is the cashier's share of both by sales. */
    private static final String COMPARISON = """
            , round(100.0 * {mine} / nullif(count, 0), 1) as {mine}_rate,
            round(100.0 * {theirs} / nullif({their sales}, 0), 1) as {mine}_colleagues,
            case when count < %1$d or {their sales} < %1$d or {mine} < %2$d then null
                 when {mine} * {their sales} < %3$d * {theirs} * count then null
                 when 2 * ({mine} * ln({mine} / {due})
                           + {theirs} * ln(greatest({theirs}, 1) / ({mine} + {theirs} - {due}))) >= %4$s then 'true'
            end as {mine}_apart
            """.formatted(LEAST_SALES, LEAST_TRACES, TIMES_COLLEAGUES, BEYOND_CHANCE)
            .replace("{due}", "(({mine} + {theirs})::numeric * count / (count + {their sales}))")
            .replace("{theirs}", "(sum({mine}) over () - {mine})")
            .replace("{their sales}", "(sum(count) over () - count)");

    private TraceRates() {}

    static Stream<Column> columns() {
        return kinds().flatMap(kind -> Stream.of(
                count(kind).summed(), quantity(kind + "_rate"), quantity(kind + "_colleagues"), word(kind + "_apart")));
    }

    /** To follow other columns, in a query that groups rows with a {@code kind} by cashier. */
    static String tallies() {
        return forEachKind(", count(*) filter (where kind = '{mine}') as {mine}");
    }

    /** To follow other columns, in a query over those groups. */
    static String comparisons() {
        return forEachKind(COMPARISON);
    }

    private static String forEachKind(String sql) {
        return kinds().map(kind -> sql.replace("{mine}", kind)).collect(Collectors.joining());
    }

    private static Stream<String> kinds() {
        return Stream.of(TraceKind.values()).map(TextValues::nameOf);
    }
}
