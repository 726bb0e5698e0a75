package flux.reports.reading;

import static java.util.Objects.requireNonNullElse;

import flux.protocol.Language;
import flux.protocol.Require;
import flux.reports.Column;
import flux.reports.Order;
import flux.reports.Report;
import flux.reports.Words;
import java.util.List;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** How a report is to be sorted and worded. */
public class ReportOptions {
    @RestQuery
    @Nullable
    String sort;

    @RestQuery
    @Nullable
    Boolean descending;

    @RestQuery
    @Nullable
    Language language;

    public Words words() {
        return Words.in(language);
    }

    /** The order that was asked for, if any, and within it the usual one. */
    List<Order> orderOf(Report report, List<Column> shown) {
        if (sort == null) {
            return report.order();
        }
        Require.that(
                shown.stream().anyMatch(column -> column.key().equals(sort)),
                "sort",
                "must be a column of this report");
        var asked = new Order(sort, requireNonNullElse(descending, false), true);
        return Stream.concat(Stream.of(asked), report.order().stream()).toList();
    }
}
