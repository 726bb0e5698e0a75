package flux.reports.reading;

import com.fasterxml.jackson.annotation.JsonInclude;
import flux.platform.http.Paging;
import flux.reports.Column;
import flux.reports.Report;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A page of one branch's report. Cells and totals are strings by column key; totals cover every page. */
public record ReportTable(
        UUID locationId,
        String branchName,
        String currency,
        String title,
        Report.ReportLink link,
        List<ReportColumn> columns,
        List<ReportRow> data,
        @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable String next,
        Map<String, String> totals) {

    public record ReportColumn(String key, String title, Column.ColumnType type) {}

    /**
     * {@code link} is the id, day or method of what the row leads to. In a combined table, a row that is all one branch's has
     * its {@code locationId}.
     */
    public record ReportRow(
            Map<String, String> cells,
            @Nullable String link,
            @Nullable UUID locationId) {}

    public static ReportTable of(Reading reading, Paging paging) {
        var branch = reading.branches().get(0);
        var page = new TablePage(reading, paging);
        return new ReportTable(
                branch.id(),
                branch.name(),
                branch.currency(),
                page.title(),
                reading.question().report().link(),
                page.columns(),
                page.rows(),
                page.next(),
                page.totalsOf(branch));
    }
}
