package flux.platform.db;

import flux.platform.Secrets;
import io.quarkus.runtime.Startup;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.interceptor.Interceptor;
import java.util.UUID;

/** What all nodes of one Flux share. A restore needs a restart, so the key and the epoch are read once. */
@ApplicationScoped
@Startup(Interceptor.Priority.APPLICATION)
public class Installation {
    private record Row(UUID epoch, String signingKey) {}

    private final Row row;

    Installation(Database database) {
        row = database.atGate(transaction -> transaction.one(Row.class, "select * from installation"));
    }

    public UUID epoch() {
        return row.epoch();
    }

    /** A key of its own for each purpose, so that one kind of signature never passes for another. */
    public String keyFor(String purpose) {
        return Secrets.hmac(row.signingKey(), purpose);
    }
}
