package flux.reports.reading;

import flux.platform.http.Page;
import flux.platform.http.Paging;
import flux.protocol.changes.Branch;
import flux.reports.Column;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads one page, and spells its parts for the API. */
final class TablePage {
    private final Reading reading;
    private final Question question;
    private final List<Column> columns;
    private final Totals totals;
    private final Page<Row> page;

    TablePage(Reading reading, Paging paging) {
        this.reading = reading;
        question = reading.question();
        columns = question.columns();
        var rows = new ArrayList<Row>();
        totals = reading.rows(paging.offset(), paging.rowsToFetch(), rows::add);
        page = paging.page(rows);
    }

    String title() {
        return question.words().title(question.report());
    }

    List<ReportTable.ReportColumn> columns() {
        return columns.stream()
                .map(column -> new ReportTable.ReportColumn(
                        column.key(), question.words().heading(question.report(), column), column.type()))
                .toList();
    }

    List<ReportTable.ReportRow> rows() {
        boolean isCombined = question.layout() != Question.Layout.ONE_BRANCH;
        return page.map(row -> new ReportTable.ReportRow(
                        cells(row.values(), columns), row.link(), isCombined ? row.locationId() : null))
                .data();
    }

    @Nullable
    String next() {
        return page.next();
    }

    Map<String, String> totals() {
        return totalCells(totals.ofAll());
    }

    Map<String, String> totalsOf(Branch branch) {
        return totalCells(totals.of(branch));
    }

    private Map<String, String> totalCells(Map<String, Object> sums) {
        return cells(sums, columns.stream().filter(Column::hasTotal).toList());
    }

    private Map<String, String> cells(Map<String, Object> values, List<Column> wanted) {
        var cells = new LinkedHashMap<String, String>();
        for (var column : wanted) {
            var text = column.spell(values.get(column.key()), reading.money(), question.words());
            if (text != null) {
                cells.put(column.key(), text);
            }
        }
        return cells;
    }
}
