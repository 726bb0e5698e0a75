package flux.cards;

import flux.platform.Caller;
import flux.platform.Problem;
import flux.platform.db.Database;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Supplier;

/** Lets each person or till ask about only so many codes that turn out to be no card's. */
@Singleton
class GuessThrottle {
    private static final int MISSES = 20;
    private static final Duration WINDOW = Duration.ofMinutes(5);

    /** {@code failedAt} is when the window opened. */
    private record Misses(int failures, Instant failedAt) {}

    private final Database database;

    GuessThrottle(Database database) {
        this.database = database;
    }

    /** Counts a miss before it looks, so that guesses in parallel gain nothing. */
    <T> Optional<T> look(Caller caller, Supplier<Optional<T>> search) {
        var bucket = "gift cards " + caller.id();
        var now = Instant.now();
        var misses = database.atGate(
                transaction -> transaction.one(Misses.class, """
                insert into sign_in_attempts as old (bucket, failures, failed_at) values (?, 1, ?)
                on conflict (bucket) do update set
                    failures = case when old.failed_at < ? then 1 else old.failures + 1 end,
                    failed_at = case when old.failed_at < ? then excluded.failed_at else old.failed_at end
                returning failures, failed_at
                """, bucket, now, now.minus(WINDOW), now.minus(WINDOW)));
        if (misses.failures() > MISSES) {
            throw new Problem(429, "too_many_attempts", "Too many codes were unknown. Wait a little and try again.")
                    .retryAfter(Duration.between(now, misses.failedAt().plus(WINDOW)));
        }
        var found = search.get();
        if (found.isPresent()) {
            database.atGate(transaction -> transaction.execute(
                    "update sign_in_attempts set failures = greatest(failures - 1, 0) where bucket = ?", bucket));
        }
        return found;
    }
}
