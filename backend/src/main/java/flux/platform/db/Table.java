package flux.platform.db;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.stream.Collectors;

/** Writes any number of records to a branch's table in one statement, a column at a time. */
public final class Table<R extends Record> {
    private final String name;
    private final List<Method> accessors = new ArrayList<>();
    private final String insert;
    private final String upsert;

    /** The columns {@code setOnce} keep their first value when a row is replaced. */
    public Table(String name, Class<R> row, String... setOnce) {
        var columns = new ArrayList<String>();
        var arrays = new StringJoiner(", ");
        for (var component : row.getRecordComponents()) {
            columns.add(Rows.columnOf(component));
            arrays.add("?::" + SqlValues.sqlType(component.getType()) + "[]");
            var accessor = component.getAccessor();
            accessor.setAccessible(true);
            accessors.add(accessor);
        }
        var start = "insert into %s (location_id, %s) select ?::uuid, * from unnest(%s)"
                .formatted(name, String.join(", ", columns), arrays);
        var updates = columns.stream()
                .filter(column -> !column.equals("id") && !List.of(setOnce).contains(column))
                .map(column -> column + " = excluded." + column)
                .collect(Collectors.joining(", "));
        this.name = name;
        this.insert = start;
        this.upsert = start + " on conflict (location_id, id) do update set " + updates;
    }

    public void insert(Transaction transaction, Collection<R> rows) {
        insertIn(transaction.locationId(), transaction, rows);
    }

    /** The same in a linked branch, for a table whose policy allows it. */
    public void insertIn(UUID locationId, Transaction transaction, Collection<R> rows) {
        // Citus takes an insert from unnest() only with an ON CONFLICT clause, which elsewhere would cost a second look
        // into each unique index. The row count keeps a conflict an error.
        write(transaction, transaction.isDistributed() ? insert + " on conflict do nothing" : insert, locationId, rows);
    }

    /** Inserts each row, or replaces the one with its id. */
    public void upsert(Transaction transaction, Collection<R> rows) {
        write(transaction, upsert, transaction.locationId(), rows);
    }

    /** The same in a linked branch, for a table whose policy allows it. */
    public void upsertIn(UUID locationId, Transaction transaction, Collection<R> rows) {
        write(transaction, upsert, locationId, rows);
    }

    private void write(Transaction transaction, String sql, UUID locationId, Collection<R> rows) {
        if (rows.isEmpty()) {
            return;
        }
        var parameters = new ArrayList<Object>(List.of(locationId));
        accessors.forEach(accessor -> parameters.add(column(accessor, rows)));
        if (transaction.execute(sql, parameters.toArray()) != rows.size()) {
            throw new IllegalStateException("A row of " + name + " already exists");
        }
    }

    private List<Object> column(Method accessor, Collection<R> rows) {
        var values = new ArrayList<>(rows.size());
        try {
            for (var row : rows) {
                values.add(accessor.invoke(row));
            }
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException(failure);
        }
        return values;
    }
}
