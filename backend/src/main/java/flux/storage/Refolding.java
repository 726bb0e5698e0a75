package flux.storage;

import flux.platform.SearchText;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.BinaryOperator;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationVersion;
import org.flywaydb.core.api.callback.BaseCallback;
import org.flywaydb.core.api.callback.Context;
import org.flywaydb.core.api.callback.Event;

/**
 * Writes every row's search text afresh, as part of the migration that changed the folding. It is not SQL because a
 * database's lower case depends on its locale. Each statement names one branch, so Citus sends it to one worker.
 */
final class Refolding extends BaseCallback {
    private static final MigrationVersion LAST_CHANGE = MigrationVersion.fromVersion("16");
    private static final int ROWS_AT_ONCE = 5_000;

    /** A table's search text is made of the name and of one other expression. */
    private record Searched(String table, String other, BinaryOperator<String> text) {
        static Searched byName(String table) {
            return new Searched(table, "''", (name, nothing) -> SearchText.ofName(name));
        }
    }

    private static final List<Searched> TABLES = List.of(
            Searched.byName("categories"),
            Searched.byName("units"),
            Searched.byName("tax_rates"),
            new Searched("items", "sku", SearchText::ofItem),
            new Searched("suppliers", "phone", SearchText::ofContact),
            new Searched("customers", "phone", SearchText::ofContact));

    @Override
    public boolean supports(Event event, Context context) {
        return event == Event.AFTER_EACH_MIGRATE;
    }

    @Override
    public void handle(Event event, Context context) {
        if (!LAST_CHANGE.equals(context.getMigrationInfo().getVersion())) {
            return;
        }
        try {
            for (var branch : Login.column(context.getConnection(), "select location_id from flux.branch_locks")) {
                for (var searched : TABLES) {
                    refold(context.getConnection(), searched, UUID.fromString(branch));
                }
            }
        } catch (SQLException failure) {
            throw new FlywayException(failure);
        }
    }

    private static void refold(Connection connection, Searched searched, UUID branch) throws SQLException {
        var sql = "select id, search_text, name, %s from flux.%s where location_id = ?";
        try (var query = connection.prepareStatement(sql.formatted(searched.other(), searched.table()))) {
            query.setObject(1, branch);
            query.setFetchSize(ROWS_AT_ONCE);
            var changed = new HashMap<UUID, String>();
            try (var rows = query.executeQuery()) {
                while (rows.next()) {
                    var text = searched.text().apply(rows.getString(3), rows.getString(4));
                    if (!text.equals(rows.getString(2))) {
                        changed.put(rows.getObject(1, UUID.class), text);
                    }
                    if (changed.size() == ROWS_AT_ONCE) {
                        write(connection, searched.table(), branch, changed);
                        changed.clear();
                    }
                }
            }
            write(connection, searched.table(), branch, changed);
        }
    }

    private static void write(Connection connection, String table, UUID branch, Map<UUID, String> texts)
            throws SQLException {
        var sql = "update flux." + table + " set search_text = ? where location_id = ? and id = ?";
        try (var update = connection.prepareStatement(sql)) {
            for (var text : texts.entrySet()) {
                update.setString(1, text.getValue());
                update.setObject(2, branch);
                update.setObject(3, text.getKey());
                update.addBatch();
            }
            update.executeBatch();
        }
    }
}
