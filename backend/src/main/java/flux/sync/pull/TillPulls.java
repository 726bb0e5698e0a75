package flux.sync.pull;

import flux.platform.db.Transaction;
import flux.sync.Lookup;
import flux.sync.Operation;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Remembers how far each till has pulled the catalogue, so that its sales are judged by the prices that it had. */
public final class TillPulls {
    private record Pull(UUID tillId, long version, Instant pulledAt) {}

    private final Lookup<UUID, List<Pull>> pulls;

    public TillPulls(Transaction transaction) {
        pulls = Lookup.grouped(
                ids -> transaction.list(
                        Pull.class, "select * from till_pulls where location_id = :branch and till_id = any(?)", ids),
                Pull::tillId);
    }

    static void note(Transaction transaction, UUID tillId, long version) {
        transaction.execute(
                "insert into till_pulls values (:branch, ?, ?, ?) on conflict do nothing",
                tillId,
                version,
                Instant.now());
    }

    /** The version that the operation's till had pulled by then. */
    public Optional<Long> versionAt(Operation<?> operation, Instant time) {
        var tillId = operation.tillId();
        return tillId == null
                ? Optional.empty()
                : pulls.get(tillId).stream()
                        .filter(pull -> !pull.pulledAt().isAfter(time))
                        .map(Pull::version)
                        .max(Comparator.naturalOrder());
    }
}
