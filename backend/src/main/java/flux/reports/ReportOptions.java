package flux.reports;

import static java.util.Objects.requireNonNullElse;

import flux.protocol.Language;
import flux.protocol.Require;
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

    /** The whole row settles ties, so that pages neither repeat nor skip. */
    String orderOf(Report report) {
        if (sort == null) {
            return " order by " + report.order() + ", report";
        }
        Require.that(
                report.columns().stream().anyMatch(column -> column.key().equals(sort)),
                "sort",
                "must be a column of this report");
        return " order by \"" + sort + (requireNonNullElse(descending, false) ? "\" desc" : "\"")
                + " nulls last, report";
    }
}
