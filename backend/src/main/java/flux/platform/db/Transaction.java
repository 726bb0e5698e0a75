package flux.platform.db;

import static java.util.Objects.requireNonNull;

import flux.platform.Problem;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** SQL within one scope. Statements take {@code ?} for each parameter, and {@code :branch} for the scope's branch. */
public final class Transaction {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\?|:branch\\b");
    private static final int ROWS_PER_FETCH = 1_000;

    public interface RowMapper<T> {
        T map(ResultSet row) throws SQLException;
    }

    private record Lock(UUID locationId, long version) {}

    private final Connection connection;
    private final Map<UUID, Long> versions = new HashMap<>();
    private final Set<UUID> presented = new HashSet<>();
    private final UUID locationId;
    private final boolean distributed;
    private int statements;
    private boolean abandoned;

    Transaction(Connection connection, boolean distributed, String role, UUID locationId) {
        this.distributed = distributed;
        this.connection = connection;
        this.locationId = locationId;
        if (distributed) {
            // The first sends the scope on to the workers. The second lets a transaction write users after several
            // locks.
            setLocal("citus.propagate_set_commands = 'local'", "citus.multi_shard_modify_mode = 'sequential'");
        }
        setLocal("search_path = flux", "flux.role = '" + role + "'", "flux.location_id = '" + locationId + "'");
    }

    public UUID locationId() {
        return locationId;
    }

    /** Takes the branch's lock, if it is not held yet, and returns the version that this transaction's writes carry. */
    public long lock() {
        if (!versions.containsKey(locationId)) {
            lock(List.of(locationId));
        }
        return versionOf(locationId);
    }

    /** Takes the locks of these branches, in id order so that no two writers wait for each other. Call it first. */
    public void lock(Collection<UUID> locationIds) {
        var others = locationIds.stream().filter(id -> !id.equals(locationId)).toList();
        if (!others.isEmpty()) {
            setLocal("flux.linked_ids = '" + SqlValues.arrayLiteral(others) + "'");
        }
        for (var id : new TreeSet<>(locationIds)) {
            // Under row-level security a row that may not be updated is silently not locked, so no row is an error.
            var lock = find(
                            Lock.class,
                            "update branch_locks set version = version + 1 where location_id = ? returning *",
                            id)
                    .orElseThrow(() -> Problem.notFound("branch"));
            versions.put(lock.locationId(), lock.version());
        }
    }

    /** Opens the rows of these gift cards, whichever branch issued them. */
    public void present(Collection<UUID> cardIds) {
        if (presented.addAll(cardIds)) {
            setLocal("flux.card_ids = '" + SqlValues.arrayLiteral(List.copyOf(presented)) + "'");
        }
    }

    /** Lets the Owner rewrite the words in which the audit log and other lasting rows name a customer. */
    public void beginErasing() {
        setLocal("flux.erasing = 'on'");
    }

    public boolean hasLocked(UUID id) {
        return versions.containsKey(id);
    }

    public long versionOf(UUID lockedId) {
        return requireNonNull(versions.get(lockedId), "the branch is not locked");
    }

    /** Rolls back at the end instead of committing. */
    public void abandon() {
        abandoned = true;
    }

    boolean isDistributed() {
        return distributed;
    }

    boolean isAbandoned() {
        return abandoned;
    }

    public int statements() {
        return statements;
    }

    /** Reads records by their components' names, or single values from the first column. */
    public <T> List<T> list(Class<T> type, String sql, @Nullable Object... parameters) {
        return list(Rows.mapper(type), sql, parameters);
    }

    public <T> List<T> list(RowMapper<T> mapper, String sql, @Nullable Object... parameters) {
        var found = new ArrayList<T>();
        query(mapper, found::add, 0, sql, parameters);
        return found;
    }

    public <T> Optional<T> find(Class<T> type, String sql, @Nullable Object... parameters) {
        return list(type, sql, parameters).stream().findFirst();
    }

    public <T> T one(Class<T> type, String sql, @Nullable Object... parameters) {
        return find(type, sql, parameters).orElseThrow();
    }

    /** Reads any number of rows in constant memory. */
    public <T> void stream(RowMapper<T> mapper, Consumer<T> sink, String sql, @Nullable Object... parameters) {
        query(mapper, sink, ROWS_PER_FETCH, sql, parameters);
    }

    public int execute(String sql, @Nullable Object... parameters) {
        try (var statement = prepare(sql, parameters)) {
            return statement.executeUpdate();
        } catch (SQLException failure) {
            throw new DatabaseFailure(failure);
        }
    }

    private <T> void query(
            RowMapper<T> mapper, Consumer<T> sink, int fetchSize, String sql, @Nullable Object... parameters) {
        try (var statement = prepare(sql, parameters)) {
            statement.setFetchSize(fetchSize);
            try (var rows = statement.executeQuery()) {
                while (rows.next()) {
                    sink.accept(mapper.map(rows));
                }
            }
        } catch (SQLException failure) {
            throw new DatabaseFailure(failure);
        }
    }

    private PreparedStatement prepare(String sql, @Nullable Object... parameters) throws SQLException {
        statements++;
        var statement = connection.prepareStatement(sql.replace(":branch", "?"));
        var placeholders = PLACEHOLDER.matcher(sql);
        for (int position = 1, next = 0; placeholders.find(); position++) {
            SqlValues.bind(statement, position, placeholders.group().equals("?") ? parameters[next++] : locationId);
        }
        return statement;
    }

    /** SET takes no parameters; what goes in is only ever an enum's name or UUIDs. Citus does not pass on set_config(). */
    private void setLocal(String... settings) {
        statements++;
        try (var statement = connection.createStatement()) {
            statement.execute("set local " + String.join("; set local ", settings));
        } catch (SQLException failure) {
            throw new DatabaseFailure(failure);
        }
    }
}
