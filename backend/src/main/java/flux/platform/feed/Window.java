package flux.platform.feed;

import flux.platform.Caller;
import flux.platform.Ids;
import flux.platform.db.Rows;
import flux.platform.db.Transaction;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;

/** The stretch of a branch's history that one page of a pull asks a feed for. */
public record Window(Transaction transaction, Caller caller, long since, long upTo, Position after, int limit) {

    public record Position(long version, UUID id) {}

    public record Versioned(Position position, Record data) {}

    /** A device that has nothing yet needs no word of what is already gone. */
    public boolean isFirst() {
        return since == 0;
    }

    public List<Versioned> rows(Class<? extends Record> type, String query, Object... parameters) {
        var all = new ArrayList<>(List.of(parameters));
        all.addAll(List.of(after.version(), after.id(), upTo, limit));
        var data = Rows.mapper(type);
        var position = Rows.mapper(Position.class);
        return transaction.list(
                row -> new Versioned(position.map(row), data.map(row)),
                "select * from (" + query
                        + ") changed where (version, id) > (?, ?) and version <= ? order by version, id limit ?",
                all.toArray());
    }

    /** For what is sent whole whenever the branch's set-up changes. */
    public List<Versioned> ifSetupChanged(Supplier<Record> data) {
        long version =
                transaction.one(Long.class, "select setup_version from branch_locks where location_id = :branch");
        return version > after.version()
                ? List.of(new Versioned(new Position(version, Ids.LAST), data.get()))
                : List.of();
    }
}
