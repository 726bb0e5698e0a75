package flux.reports;

import java.util.List;

/** What a report draws under its headline figures. Every component is the key of a column. */
public sealed interface Chart {
    /** A figure through the period, beside the period before. The report has a row for each day. */
    record OverDays(String day, String figure) implements Chart {}

    /** The rows with the most of a figure. */
    record Ranking(String name, String figure) implements Chart {}

    /** Some of the totals, side by side. They are all of one type. */
    record OfTotals(List<String> figures) implements Chart {}
}
