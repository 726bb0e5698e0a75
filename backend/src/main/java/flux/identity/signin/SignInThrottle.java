package flux.identity.signin;

import flux.identity.Account;
import flux.identity.Accounts;
import flux.identity.SecondFactors;
import flux.platform.Problem;
import flux.platform.Secrets;
import flux.platform.db.Database;
import flux.platform.db.Installation;
import flux.platform.db.Transaction;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Slows down guessing. Failures are counted for each username and source, so a stranger elsewhere locks nobody out.
 * A browser that has signed in before is a source of its own, even if it shares the stranger's address.
 */
@Singleton
class SignInThrottle {
    private static final int FREE_FAILURES = 10;
    private static final int FREE_FAILURES_PER_ADDRESS = 100;
    private static final Duration FIRST_WAIT = Duration.ofSeconds(30);
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(15);
    private static final Duration MEMORY = Duration.ofHours(12);

    record Bucket(String key, int freeFailures) {}

    private record Attempts(int failures, Instant failedAt) {}

    private final Database database;
    private final Installation installation;

    SignInThrottle(Database database, Installation installation) {
        this.database = database;
        this.installation = installation;
    }

    /** What a browser keeps after signing in, to be known next time. */
    String deviceMark(String username) {
        return deviceMark(username, Secrets.random(8));
    }

    List<Bucket> buckets(String username, String address, @Nullable String mark) {
        var name = Accounts.normalise(username);
        if (mark != null && Secrets.same(deviceMark(name, mark.split("\\.", -1)[0]), mark)) {
            return List.of(new Bucket(Secrets.sha256(mark), FREE_FAILURES));
        }
        return List.of(
                new Bucket(Secrets.sha256(address + " " + name), FREE_FAILURES),
                new Bucket(Secrets.sha256(address), FREE_FAILURES_PER_ADDRESS));
    }

    /**
     * Six digits are few, so guesses at them are counted together, wherever they come from. A recovery code is too long
     * to guess and is counted by source, so that whoever has stolen a password cannot keep its owner out.
     */
    List<Bucket> buckets(Account account, SecondFactors.Code code, String source) {
        var key = code.isFromApp() ? "code of " + account.id() : "recovery code of " + account.id() + " at " + source;
        return List.of(new Bucket(key, FREE_FAILURES));
    }

    /** Counts the attempt as a failure before it is checked, so that guesses in parallel gain nothing. */
    void admit(List<Bucket> buckets) {
        var now = Instant.now();
        database.atGate(transaction -> {
            for (var bucket : buckets) {
                var before = transaction.one(Attempts.class, """
                        insert into sign_in_attempts as old values (?, 0, ?)
                        on conflict (bucket) do update set failures = case when old.failed_at < ? then 0 else old.failures end
                        returning failures, failed_at
                        """, bucket.key(), now, now.minus(MEMORY));
                var wait = Duration.between(
                        now, before.failedAt().plus(penalty(before.failures() - bucket.freeFailures())));
                if (before.failures() >= bucket.freeFailures() && !wait.isNegative()) {
                    throw new Problem(
                                    429,
                                    "too_many_attempts",
                                    "Too many wrong passwords or codes. Wait a little and try again.")
                            .retryAfter(wait);
                }
                transaction.execute(
                        "update sign_in_attempts set failures = failures + 1, failed_at = ? where bucket = ?",
                        now,
                        bucket.key());
            }
            return buckets;
        });
    }

    /** A right answer clears its own count, but does not excuse the address's other failures. */
    void forgive(Transaction transaction, List<Bucket> buckets) {
        transaction.execute(
                "delete from sign_in_attempts where bucket = ?", buckets.get(0).key());
        buckets.stream()
                .skip(1)
                .forEach(bucket -> transaction.execute(
                        "update sign_in_attempts set failures = failures - 1 where bucket = ?", bucket.key()));
        transaction.execute(
                "delete from sign_in_attempts where failed_at < ?",
                Instant.now().minus(MEMORY.multipliedBy(2)));
    }

    private static Duration penalty(int extraFailures) {
        var wait = FIRST_WAIT.multipliedBy(1L << Math.min(Math.max(extraFailures, 0), 10));
        return wait.compareTo(LONGEST_WAIT) < 0 ? wait : LONGEST_WAIT;
    }

    private String deviceMark(String username, String nonce) {
        return nonce + "." + Secrets.hmac(installation.keyFor("device mark"), nonce + " " + username);
    }
}
