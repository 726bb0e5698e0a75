package flux.reports.reading;

import static java.util.Objects.requireNonNullElse;

import flux.platform.http.Days;
import flux.protocol.changes.Branch;
import flux.reports.Column;
import flux.reports.Order;
import flux.reports.Report;
import flux.reports.ReportFilters;
import flux.reports.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What is asked of a report, whichever branches answer. Each has its own {@code days}, since each has its own today. */
public record Question(
        Report report,
        Function<Branch, Days.Range> days,
        ReportFilters filters,
        Words words,
        Layout layout,
        List<Order> order) {
    public enum Layout {
        ONE_BRANCH,
        /** Each row names its branch. */
        BY_BRANCH,
        ADDED_UP;

        public static Layout combining(Report report, @Nullable Boolean byBranch) {
            return report.addsUp() && !requireNonNullElse(byBranch, false) ? ADDED_UP : BY_BRANCH;
        }

        List<Column> columnsOf(Report report) {
            var shown = new ArrayList<>(report.columns());
            shown.removeIf(column -> switch (column.shown()) {
                case ALWAYS -> false;
                case WHEN_ADDED_UP -> this != ADDED_UP;
                case NEVER -> true;
            });
            if (this == BY_BRANCH) {
                shown.add(1, Column.BRANCH);
            }
            return shown;
        }
    }

    public static Question of(Report report, Layout layout, Days days, ReportFilters filters, ReportOptions options) {
        var order = options.orderOf(report, layout.columnsOf(report));
        return new Question(report, days::in, filters, options.words(), layout, order);
    }

    /** Those that are shown. */
    public List<Column> columns() {
        return layout.columnsOf(report);
    }

    public Question over(Function<Branch, Days.Range> otherDays) {
        return new Question(report, otherDays, filters, words, layout, order);
    }

    public Question orderedBy(Order first) {
        var steps = Stream.concat(Stream.of(first), report.order().stream());
        return new Question(report, days, filters, words, layout, steps.toList());
    }
}
