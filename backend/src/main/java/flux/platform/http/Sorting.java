package flux.platform.http;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@code sort} and {@code descending} of a list. The id settles ties, so that pages neither repeat nor skip. */
public record Sorting(List<String> columns, boolean descending) {
    /** One of the orders that a list offers. */
    public interface Order {
        List<String> columns();
    }

    public static Sorting of(@Nullable Order sort, @Nullable Boolean descending, Order usual) {
        var columns = Stream.concat(requireNonNullElse(sort, usual).columns().stream(), Stream.of("id"));
        return new Sorting(columns.toList(), requireNonNullElse(descending, false));
    }

    /** For documents, which come latest first unless another order is asked for. */
    public static Sorting latestFirst(@Nullable Order sort, @Nullable Boolean descending, Order time) {
        return of(sort, requireNonNullElse(descending, sort == null), time);
    }

    public String sql() {
        return columns.stream()
                .map(column -> descending ? column + " desc" : column)
                .collect(Collectors.joining(", ", " order by ", ""));
    }

    /** The condition for the rows that follow the one whose id is its parameter. */
    public String after(String table) {
        return "(%1$s) %2$s (select %1$s from %3$s where location_id = :branch and id = ?)"
                .formatted(String.join(", ", columns), descending ? "<" : ">", table);
    }
}
