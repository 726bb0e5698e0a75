package flux.identity;

import static java.util.Objects.requireNonNullElse;

import flux.platform.Secrets;
import flux.platform.db.Transaction;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A session lasts while its refresh token keeps being exchanged for the next one. */
final class Sessions {
    static final Duration LONGEST = Duration.ofDays(30);

    private static final Duration LONGEST_IDLE = Duration.ofDays(7);
    private static final Pattern TOKEN =
            Pattern.compile("([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})\\.([0-9a-f]{64})");

    record RefreshToken(UUID sessionId, String secret) {
        static Optional<RefreshToken> parse(@Nullable String text) {
            var parts = TOKEN.matcher(requireNonNullElse(text, ""));
            return parts.matches()
                    ? Optional.of(new RefreshToken(UUID.fromString(parts.group(1)), parts.group(2)))
                    : Optional.empty();
        }

        String text() {
            return sessionId + "." + secret;
        }
    }

    private Sessions() {}

    static RefreshToken start(Transaction transaction, Account account) {
        var now = Instant.now();
        var token = new RefreshToken(UUID.randomUUID(), Secrets.random(32));
        transaction.execute("delete from sessions where refreshed_at < ?", now.minus(LONGEST_IDLE));
        transaction.execute(
                "insert into sessions values (?, ?, ?, ?, ?, ?)",
                token.sessionId(),
                account.id(),
                account.generation(),
                Secrets.sha256(token.secret()),
                now,
                now);
        return token;
    }

    /** The account behind a session, unless it has been signed out, disabled, reset or given another role. */
    static Optional<Account> accountOf(Transaction transaction, UUID sessionId) {
        var now = Instant.now();
        return transaction.find(Account.class, """
                select users.* from sessions
                join users on users.id = sessions.user_id and users.generation = sessions.generation
                where sessions.id = ? and users.active and started_at > ? and refreshed_at > ?
                """, sessionId, now.minus(LONGEST), now.minus(LONGEST_IDLE));
    }

    /**
     * Nothing, if the token was already used for another successor, or its successor has been: then two parties have
     * had it. Asking for the same successor again is the repeat of an exchange whose answer was lost.
     */
    static Optional<RefreshToken> rotate(Transaction transaction, RefreshToken used, String nextSecret) {
        var next = new RefreshToken(used.sessionId(), nextSecret);
        var nextHash = Secrets.sha256(next.secret());
        int rotated = transaction.execute(
                "update sessions set secret_hash = ?, refreshed_at = ? where id = ? and secret_hash in (?, ?)",
                nextHash,
                Instant.now(),
                used.sessionId(),
                Secrets.sha256(used.secret()),
                nextHash);
        return rotated == 1 ? Optional.of(next) : Optional.empty();
    }

    /** Lets one session outlive a change of password, which ends all the others. */
    static void keep(Transaction transaction, UUID sessionId, Account account) {
        transaction.execute("update sessions set generation = ? where id = ?", account.generation(), sessionId);
    }

    static void end(Transaction transaction, UUID sessionId) {
        transaction.execute("delete from sessions where id = ?", sessionId);
    }
}
