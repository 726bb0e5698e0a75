package flux.reports.reading;

import flux.protocol.changes.Branch;
import flux.reports.Column;
import flux.reports.Report;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;

/** The sums of each branch's rows. A branch with no rows has none. */
public final class Totals {
    private final List<Column> columns;
    private final Map<UUID, Map<String, Object>> byBranch = new HashMap<>();

    Totals(Report report) {
        columns = report.columns().stream().filter(Column::hasTotal).toList();
    }

    /** Money is rounded here, so that the branches' totals as they are shown add up to the whole. */
    void read(Branch branch, ResultSet row) throws SQLException {
        if (byBranch.containsKey(branch.id())) {
            return;
        }
        var sums = new HashMap<String, Object>();
        for (var column : columns) {
            if (column.addsUp() && column.read(row, "total_" + column.key()) instanceof BigDecimal sum) {
                boolean isMoney = column.type() == Column.ColumnType.MONEY;
                sums.put(column.key(), isMoney ? Column.amount(branch.money(), sum) : sum);
            }
        }
        byBranch.put(branch.id(), sums);
    }

    /** To follow other columns in a select list. */
    String inSql() {
        return columns.stream()
                .filter(Column::addsUp)
                .map(column -> ", sum(\"%1$s\") over () as total_%1$s".formatted(column.key()))
                .collect(Collectors.joining());
    }

    public boolean isEmpty() {
        return byBranch.isEmpty();
    }

    public Map<String, Object> of(Branch branch) {
        return Sums.workedOut(byBranch.getOrDefault(branch.id(), Map.of()), columns);
    }

    public Map<String, Object> ofAll() {
        var all = new HashMap<String, Object>();
        byBranch.values().forEach(sums -> Sums.add(all, sums, columns));
        return Sums.workedOut(all, columns);
    }
}
