package flux.identity.signin;

import static java.util.Objects.requireNonNullElse;

import flux.identity.Account;
import flux.platform.Secrets;
import flux.platform.db.Transaction;
import flux.platform.http.Page;
import flux.platform.http.Paging;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A session lasts while its refresh token keeps being exchanged for the next one. */
public final class Sessions {
    static final Duration LONGEST = Duration.ofDays(30);

    private static final Duration LONGEST_IDLE = Duration.ofDays(7);
    private static final int LONGEST_USER_AGENT = 300;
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

    /**
     * @param lastActiveAt to within an access token's life
     * @param address from which it signed in; like the browser's name, unknown for a session of release 1.0.0
     */
    public record OwnSession(
            UUID id,
            Instant startedAt,
            Instant lastActiveAt,
            @Nullable String address,
            @Nullable String userAgent,
            boolean current) {}

    private Sessions() {}

    static RefreshToken start(Transaction transaction, Account account, String address, @Nullable String userAgent) {
        var now = Instant.now();
        var token = new RefreshToken(UUID.randomUUID(), Secrets.random(32));
        transaction.execute("delete from sessions where refreshed_at < ?", now.minus(LONGEST_IDLE));
        transaction.execute(
                "insert into sessions values (?, ?, ?, ?, ?, ?, ?, left(?::text, ?::int))",
                token.sessionId(),
                account.id(),
                account.generation(),
                Secrets.sha256(token.secret()),
                now,
                now,
                address,
                userAgent,
                LONGEST_USER_AGENT);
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

    /** Lets one session outlive the change that has just ended all the account's, unless an earlier one had ended it. */
    static void keep(Transaction transaction, UUID sessionId, Account account) {
        transaction.execute("""
                update sessions set generation = generation + 1
                where id = ? and generation + 1 = (select generation from users where id = ?)
                """, sessionId, account.id());
    }

    /** The account's sessions that have not ended: the present one first, and then the latest. */
    static Page<OwnSession> of(Transaction transaction, Account account, UUID presentId, Paging paging) {
        var now = Instant.now();
        var sql = """
                select *, refreshed_at as last_active_at, id = ? as current from sessions
                where user_id = ? and generation = ? and started_at > ? and refreshed_at > ?
                order by current desc, started_at desc, id
                """ + paging.byPosition();
        return paging.page(transaction.list(
                OwnSession.class,
                sql,
                presentId,
                account.id(),
                account.generation(),
                now.minus(LONGEST),
                now.minus(LONGEST_IDLE)));
    }

    static void end(Transaction transaction, UUID sessionId) {
        transaction.execute("delete from sessions where id = ?", sessionId);
    }
}
