package flux.reports;

import com.fasterxml.jackson.annotation.JsonInclude;
import flux.branches.Branches;
import flux.platform.db.Transaction;
import flux.platform.http.Days;
import flux.platform.http.Paging;
import flux.protocol.changes.Branch;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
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

    /** {@code link} is the id, day or method of what the row leads to. */
    public record ReportRow(
            Map<String, String> cells, @Nullable String link) {}

    static ReportTable read(
            Transaction transaction,
            Report report,
            Days days,
            ReportFilters filters,
            ReportOptions options,
            Paging paging) {
        var branch = Branches.current(transaction);
        var words = Words.in(options.language);
        var summed = report.columns().stream().filter(Column::hasTotal).toList();
        var sums = summed.stream()
                .map(column -> ", sum(\"%1$s\") over () as total_%1$s".formatted(column.key()))
                .collect(Collectors.joining());
        var where = report.where(filters);
        var sql = "select *" + sums + report.rows(branch, days.in(branch), where) + options.orderOf(report)
                + paging.byPosition();

        var totals = new LinkedHashMap<String, String>();
        var page = paging.page(transaction.list(
                row -> {
                    totals.putAll(cells(row, "total_", summed, branch, words));
                    return new ReportRow(
                            cells(row, "", report.columns(), branch, words),
                            report.link() == Report.ReportLink.NONE ? null : row.getString("link"));
                },
                sql,
                where.parameters()));
        var columns = report.columns().stream()
                .map(column -> new ReportColumn(column.key(), words.title(column.key()), column.type()));
        return new ReportTable(
                branch.id(),
                branch.name(),
                branch.currency(),
                words.title(report),
                report.link(),
                columns.toList(),
                page.data(),
                page.next(),
                totals);
    }

    private static Map<String, String> cells(
            ResultSet row, String prefix, List<Column> columns, Branch branch, Words words) throws SQLException {
        var cells = new LinkedHashMap<String, String>();
        for (var column : columns) {
            var value = column.read(row, prefix + column.key(), branch.money(), words);
            if (value != null) {
                cells.put(
                        column.key(), value instanceof BigDecimal decimal ? decimal.toPlainString() : value.toString());
            }
        }
        return cells;
    }
}
