package flux.platform.db;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A WHERE clause made of the filters that a request actually uses, so that each gets a plan of its own. */
public final class Where {
    private final StringJoiner conditions = new StringJoiner(" and ", " where ", " ");
    private final List<Object> parameters = new ArrayList<>();

    public Where(String condition, Object... values) {
        and(condition, values);
    }

    public Where and(String condition, Object... values) {
        conditions.add(condition);
        parameters.addAll(List.of(values));
        return this;
    }

    /** Adds the condition, with the value for its one parameter, unless there is no value. */
    public Where given(String condition, @Nullable Object value) {
        return value == null ? this : and(condition, value);
    }

    public String sql() {
        return conditions.toString();
    }

    public Object[] parameters() {
        return parameters.toArray();
    }
}
