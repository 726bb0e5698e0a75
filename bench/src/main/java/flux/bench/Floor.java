package flux.bench;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What PostgreSQL alone needs for a push: the very rows that Flux wrote, written again into a twin branch by one
 * prepared multi-row statement a table, as the restricted role, a transaction to a batch.
 */
final class Floor implements AutoCloseable {
    /** Each table that a sale writes, with the condition that finds one batch's rows in it. */
    static final List<Map.Entry<String, String>> SALE_TABLES = List.of(
            Map.entry("operations", "id"),
            Map.entry("audit_log", "subject_id"),
            Map.entry("sales", "id"),
            Map.entry("sale_lines", "sale_id"),
            Map.entry("payments", "document_id"),
            Map.entry("stock_movements", "document_id"));

    private record Writer(String read, String write) {}

    private final Connection owner;
    private final Connection app;
    private final String twinId;
    private final List<Writer> writers = new ArrayList<>();

    Floor(Server server, Branch original) throws IOException, SQLException {
        owner = server.connectAs("flux_owner");
        app = server.connectAs("flux_app");
        app.setAutoCommit(false);
        twinId = Branch.open(server.owner());
        for (var table : List.of("categories", "items", "stock_levels")) {
            var columns = String.join(", ", columnsOf(owner, table).keySet());
            execute(
                    owner,
                    "insert into %s (location_id, %s) select '%s', %2$s from %1$s where location_id = '%4$s'"
                            .formatted(table, columns, twinId, original.id));
        }
        for (var table : SALE_TABLES) {
            writers.add(writer(table.getKey(), original, table.getValue() + " = any(?)", ""));
        }
        writers.add(
                writer(
                        "stock_levels",
                        original,
                        "id in (select item_id from sale_lines where location_id = '" + original.id
                                + "' and sale_id = any(?))",
                        " on conflict (location_id, id) do update set on_hand = excluded.on_hand, value = excluded.value, version = excluded.version"));
    }

    /** The types of a table's columns, by name and in order, apart from the branch. */
    static Map<String, String> columnsOf(Connection connection, String table) throws SQLException {
        var columns = new LinkedHashMap<String, String>();
        var query = "select attname, format_type(atttypid, null) from pg_attribute where attrelid = '" + table
                + "'::regclass and attnum > 1 order by attnum";
        try (var statement = connection.createStatement();
                var rows = statement.executeQuery(query)) {
            while (rows.next()) {
                columns.put(rows.getString(1), rows.getString(2));
            }
        }
        return columns;
    }

    static void execute(Connection connection, String sql) throws SQLException {
        try (var statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    /** Returns the seconds that writing these pushes' rows takes. Reading them back is not timed. */
    double secondsFor(List<Till.Push> pushes) throws SQLException {
        var batches = new ArrayList<List<List<String>>>();
        for (var push : pushes) {
            var tables = new ArrayList<List<String>>();
            for (var writer : writers) {
                tables.add(columnArrays(writer, push));
            }
            batches.add(tables);
        }
        long start = System.nanoTime();
        for (var batch : batches) {
            write(batch);
        }
        return Figures.secondsSince(start);
    }

    @Override
    public void close() throws SQLException {
        owner.close();
        app.close();
    }

    private void write(List<List<String>> tables) throws SQLException {
        execute(app, "set local flux.role = 'till'; set local flux.location_id = '" + twinId + "'");
        for (int table = 0; table < writers.size(); table++) {
            try (var statement = app.prepareStatement(writers.get(table).write())) {
                for (int column = 0; column < tables.get(table).size(); column++) {
                    statement.setObject(column + 1, tables.get(table).get(column), Types.OTHER);
                }
                if (statement.executeUpdate() == 0) {
                    throw new IllegalStateException(
                            "The floor wrote nothing with " + writers.get(table).write());
                }
            }
        }
        app.commit();
    }

    private List<String> columnArrays(Writer writer, Till.Push push) throws SQLException {
        try (var statement = owner.prepareStatement(writer.read())) {
            statement.setArray(1, owner.createArrayOf("uuid", push.saleIds().toArray()));
            try (var row = statement.executeQuery()) {
                row.next();
                var arrays = new ArrayList<String>();
                for (int column = 1; column <= row.getMetaData().getColumnCount(); column++) {
                    arrays.add(row.getString(column));
                }
                return arrays;
            }
        }
    }

    private Writer writer(String table, Branch original, String condition, String onConflict) throws SQLException {
        var columns = columnsOf(owner, table);
        var aggregates = columns.keySet().stream()
                .map(name -> "array_agg(" + name + ")::text")
                .collect(Collectors.joining(", "));
        var arrays = columns.values().stream().map(type -> "?::" + type + "[]").collect(Collectors.joining(", "));
        return new Writer(
                "select %s from %s where location_id = '%s' and %s"
                        .formatted(aggregates, table, original.id, condition),
                "insert into %s select '%s', * from unnest(%s)%s".formatted(table, twinId, arrays, onConflict));
    }
}
