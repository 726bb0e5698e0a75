package flux.reports.reading;

import com.fasterxml.jackson.annotation.JsonInclude;
import flux.platform.http.Paging;
import flux.reports.Report;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A page of a report over all the branches that have one currency. {@code totals} are the sums of theirs. */
public record CombinedTable(
        String currency,
        String title,
        Report.ReportLink link,
        List<ReportTable.ReportColumn> columns,
        List<ReportTable.ReportRow> data,
        @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable String next,
        Map<String, String> totals,
        List<BranchTotals> branches) {

    public record BranchTotals(UUID locationId, String branchName, Map<String, String> totals) {}

    public static CombinedTable of(Reading reading, Paging paging) {
        var page = new TablePage(reading, paging);
        var branches = reading.branches().stream()
                .map(branch -> new BranchTotals(branch.id(), branch.name(), page.totalsOf(branch)));
        return new CombinedTable(
                reading.currency(),
                page.title(),
                reading.question().report().link(),
                page.columns(),
                page.rows(),
                page.next(),
                page.totals(),
                branches.toList());
    }
}
