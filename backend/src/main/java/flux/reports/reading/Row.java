package flux.reports.reading;

import static java.nio.charset.StandardCharsets.UTF_8;

import flux.reports.Column;
import flux.reports.Order;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A row on its way from the database to its reader. A blank has no entry in {@code values}.
 *
 * @param position its place among all the rows read, which settles ties so that pages neither repeat nor skip
 * @param locationId null once it adds up several branches
 */
public record Row(
        long position, @Nullable UUID locationId, @Nullable String link, Map<String, Object> values) {
    /** Sums add up, and what one branch does not know adds nothing. Names are those of the first branch. */
    Row plus(Row other, List<Column> columns) {
        if (other.position < position) {
            return other.plus(this, columns);
        }
        var both = new HashMap<>(values);
        Sums.add(both, other.values, columns);
        return new Row(
                position,
                Objects.equals(locationId, other.locationId) ? locationId : null,
                Objects.equals(link, other.link) ? link : null,
                both);
    }

    Row workedOut(List<Column> columns) {
        return new Row(position, locationId, link, Sums.workedOut(values, columns));
    }

    /** The order that PostgreSQL gives under the collation "C". */
    static Comparator<Row> comparing(List<Order> steps) {
        Comparator<Row> comparator = Comparator.comparingInt(row -> 0);
        Comparator<Object> ascending = Row::compare;
        for (var step : steps) {
            Comparator<Object> values = step.descending() ? ascending.reversed() : ascending;
            comparator = comparator.thenComparing(
                    row -> row.values.get(step.key()),
                    step.blanksComeLast() ? Comparator.nullsLast(values) : Comparator.nullsFirst(values));
        }
        return comparator;
    }

    private static int compare(Object left, Object right) {
        if (left instanceof BigDecimal number) {
            return number.compareTo((BigDecimal) right);
        }
        if (left instanceof LocalDate day) {
            return day.compareTo((LocalDate) right);
        }
        if (left instanceof Instant time) {
            return time.compareTo((Instant) right);
        }
        return Arrays.compareUnsigned(((String) left).getBytes(UTF_8), ((String) right).getBytes(UTF_8));
    }
}
