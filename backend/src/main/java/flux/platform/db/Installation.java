package flux.platform.db;

import flux.platform.Secrets;
import io.quarkus.runtime.Startup;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.interceptor.Interceptor;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/**
 * What all nodes of one Flux share. Only a Flux that nobody has set up can be restored into while it runs, so the key
 * and the epoch are read afresh until there is a user, and never after that. Keep no copy of either.
 */
@ApplicationScoped
@Startup(Interceptor.Priority.APPLICATION)
public class Installation {
    /** Fired on each node, once it has seen that a backup took the empty database's place. */
    public record Restored() {}

    private record Row(UUID epoch, String signingKey) {}

    private final Database database;
    private final Event<Restored> restored;
    private final Map<String, String> keys = new ConcurrentHashMap<>();
    private volatile Row row;
    private volatile boolean setUp;

    Installation(Database database, Event<Restored> restored) {
        this.database = database;
        this.restored = restored;
        row = database.atGate(Installation::read);
    }

    public UUID epoch() {
        return row.epoch();
    }

    /** A key of its own for each purpose, so that one kind of signature never passes for another. */
    public String keyFor(String purpose) {
        return setUp ? keys.computeIfAbsent(purpose, this::derive) : derive(purpose);
    }

    /** Whether anybody has an account. Until then this opens a transaction, so call it outside one. */
    public boolean isSetUp() {
        if (!setUp) {
            database.atGate(Installation::readIfSetUp).ifPresent(this::settleOn);
        }
        return setUp;
    }

    private String derive(String purpose) {
        return Secrets.hmac(row.signingKey(), purpose);
    }

    private synchronized void settleOn(Row lasting) {
        boolean isAnother = !lasting.equals(row);
        row = lasting;
        setUp = true;
        if (isAnother) {
            restored.fire(new Restored());
        }
    }

    /** A restore holds the table for as long as it takes, and requests must not pile up behind it. */
    private static Optional<Row> readIfSetUp(Transaction transaction) {
        transaction.execute("set local lock_timeout = '2s'");
        var present = read(transaction);
        boolean hasUsers = transaction.one(Boolean.class, "select exists (select from users)");
        return hasUsers ? Optional.of(present) : Optional.empty();
    }

    private static Row read(Transaction transaction) {
        return transaction.one(Row.class, "select * from installation");
    }
}
