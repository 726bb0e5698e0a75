package flux.sharing.links;

import flux.platform.Problem;
import flux.platform.db.Rows;
import flux.platform.db.Transaction;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Reads and writes the identities of one register's rows in one branch. */
record Identities(Transaction transaction, Register register) {
    record Row(UUID id, UUID identity, boolean linked, List<UUID> apartFrom, boolean archived, Likeness likeness) {}

    private record Standing(UUID id, UUID identity, boolean linked, List<UUID> apartFrom, boolean archived) {}

    void forEach(Consumer<Row> sink) {
        transaction.stream(mapper(), sink, select() + " order by id");
    }

    List<Row> holding(Collection<UUID> identities) {
        return transaction.list(mapper(), select() + " and " + register.holdsAny(), identities, identities);
    }

    Row require(UUID id) {
        return transaction.list(mapper(), select() + " and id = ?", id).stream()
                .findFirst()
                .orElseThrow(() -> Problem.notFound(register.subject()));
    }

    /** Rises with every change to any of the rows. */
    long version() {
        return transaction.one(
                Long.class,
                "select coalesce(max(version), 0) from " + register.table() + " where location_id = :branch");
    }

    /** Gives rows new identities, by their old ones, unless the branch has a row of the new. Returns how many. */
    int move(Map<UUID, UUID> moves) {
        transaction.lock();
        var ours = holding(moves.keySet());
        var taken = holding(moves.values()).stream().map(Row::identity).collect(Collectors.toCollection(HashSet::new));
        var moved = ours.stream()
                .filter(row -> taken.add(moves.get(row.identity())))
                .toList();
        transaction.execute(
                """
                update %s own set %s = moves.identity
                from unnest(?::uuid[], ?::uuid[]) moves (id, identity)
                where location_id = :branch and own.id = moves.id
                """.formatted(register.table(), register.column()),
                moved.stream().map(Row::id).toList(),
                moved.stream().map(row -> moves.get(row.identity())).toList());
        update("linked = true", "not linked and " + register.holdsAny(), moves.values(), moves.values());
        // Whatever was called different from a thing stays different from it under its new identity.
        update("""
                apart_from = apart_from || array(select newer from unnest(?::uuid[], ?::uuid[]) moves (older, newer)
                                                 where older = any(apart_from))
                """, "apart_from <> '{}' and apart_from && ?::uuid[]", moves.keySet(), moves.values(), moves.keySet());
        return moved.size();
    }

    void keepApart(UUID identity, UUID other) {
        var ours = List.of(identity);
        update(
                "apart_from = array_append(apart_from, ?::uuid), version = ?",
                register.holdsAny(),
                other,
                transaction.lock(),
                ours,
                ours);
    }

    void allowTogether(UUID identity, UUID other) {
        var ours = List.of(identity);
        update(
                "apart_from = array_remove(apart_from, ?::uuid), version = ?",
                register.holdsAny(),
                other,
                transaction.lock(),
                ours,
                ours);
    }

    void separate(UUID id, UUID newIdentity) {
        update(register.column() + " = ?, linked = false", "id = ?", newIdentity, id);
    }

    private void update(String assignments, String condition, Object... parameters) {
        transaction.execute(
                "update %s set %s where location_id = :branch and %s"
                        .formatted(register.table(), assignments, condition),
                parameters);
    }

    private String select() {
        return "select *, %s as identity from %s where location_id = :branch"
                .formatted(register.identity(), register.table());
    }

    private Transaction.RowMapper<Row> mapper() {
        var standings = Rows.mapper(Standing.class);
        return found -> {
            var row = standings.map(found);
            return new Row(
                    row.id(),
                    row.identity(),
                    row.linked(),
                    row.apartFrom(),
                    row.archived(),
                    register.likeness().map(found));
        };
    }
}
