package flux.sync;

import flux.platform.Problem;
import flux.platform.db.Rows;
import flux.platform.db.Transaction;
import flux.protocol.changes.Branch;
import java.util.List;

/** What every push needs first. It is one statement, so a branch that nobody listens to pays nothing for listeners. */
record Opening(Branch branch, List<Listener> listeners) {
    private record Listening(List<Listener> listeners) {}

    private static final String SQL = """
            select *, (select coalesce(jsonb_agg(listeners), '[]') from listeners
                       where listeners.active and branch_id in (:branch, ?)) as listeners
            from branches where id = :branch
            """;

    static Opening read(Transaction transaction) {
        Transaction.RowMapper<Opening> mapper = row -> new Opening(
                Rows.mapper(Branch.class).map(row),
                Rows.mapper(Listening.class).map(row).listeners());
        return transaction.list(mapper, SQL, Listener.EVERY_BRANCH).stream()
                .findFirst()
                .orElseThrow(() -> Problem.notFound("branch"));
    }
}
