package flux.reports.reading;

import flux.reports.Column;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The arithmetic that rows and totals share. */
final class Sums {
    private Sums() {}

    static void add(Map<String, Object> sums, Map<String, Object> more, List<Column> columns) {
        for (var column : columns) {
            if (column.addsUp() && more.get(column.key()) instanceof BigDecimal amount) {
                sums.merge(column.key(), amount, (sum, added) -> ((BigDecimal) sum).add(amount));
            }
        }
    }

    /** The values with those of the columns that have a formula. */
    static Map<String, Object> workedOut(Map<String, Object> values, List<Column> columns) {
        var all = new HashMap<>(values);
        for (var column : columns) {
            var formula = column.formula();
            var result = formula == null ? null : formula.from(key -> (BigDecimal) values.get(key));
            if (result != null) {
                all.put(column.key(), result);
            }
        }
        return all;
    }
}
