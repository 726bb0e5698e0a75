package flux.platform.http;

import flux.platform.json.TextValues;
import flux.protocol.Require;
import java.util.List;
import java.util.function.Function;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The {@code cursor} and {@code limit} of a list. A query fetches one row more than the limit, to see if there is a next page. */
public class Paging {
    private static final int USUAL_LIMIT = 100;
    private static final int HIGHEST_LIMIT = 1_000;

    @RestQuery
    @Nullable
    String cursor;

    @RestQuery
    @Nullable
    Integer limit;

    /** For a list that is paged by position. */
    public int offset() {
        var offset = after(Integer.class);
        Require.between("cursor", offset, 0, Integer.MAX_VALUE);
        return offset == null ? 0 : offset;
    }

    /** For a list that is paged by key, because it grows while it is read. */
    public <K> @Nullable K after(Class<K> key) {
        return cursor == null || cursor.isEmpty() ? null : TextValues.parse("cursor", cursor, key);
    }

    public int rowsToFetch() {
        Require.between("limit", limit, 1, HIGHEST_LIMIT);
        return (limit == null ? USUAL_LIMIT : limit) + 1;
    }

    public String byPosition() {
        return " limit " + rowsToFetch() + " offset " + offset();
    }

    /** For a list that must be worked out whole to give any page of it. Unless a limit is asked for, it has none. */
    public <T> Page<T> wholeOrPage(List<T> all) {
        var rest = all.stream().skip(offset());
        return limit == null
                ? new Page<>(rest.toList(), null)
                : page(rest.limit(rowsToFetch()).toList());
    }

    public <T> Page<T> page(List<T> rows) {
        return page(rows, last -> offset() + rowsToFetch() - 1);
    }

    public <T> Page<T> page(List<T> rows, Function<T, Object> key) {
        int size = rowsToFetch() - 1;
        if (rows.size() <= size) {
            return new Page<>(rows, null);
        }
        return new Page<>(rows.subList(0, size), key.apply(rows.get(size - 1)).toString());
    }
}
