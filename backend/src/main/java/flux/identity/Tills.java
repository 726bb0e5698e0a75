package flux.identity;

import static java.util.Objects.requireNonNullElse;

import flux.audit.AuditLog;
import flux.branches.Branches;
import flux.platform.Caller;
import flux.platform.Ids;
import flux.platform.Person;
import flux.platform.Problem;
import flux.platform.Secrets;
import flux.platform.Settings;
import flux.platform.db.Database;
import flux.platform.db.Transaction;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Enrols tills and recognises their credentials, which read {@code till.branch.id.secret}. */
public final class Tills {
    /**
     * @param appVersion of the app with which it last pulled, if it ever has
     * @param behind whether that is another version than the server's, which is the one that it will update to
     */
    public record Till(
            UUID id,
            String name,
            String prefix,
            boolean ownerMayUnlock,
            Instant enrolledAt,
            @Nullable Instant revokedAt,
            @Nullable Instant lastContactAt,
            @Nullable String appVersion,
            @Nullable Boolean behind) {}

    /** The credential is shown once. The server keeps only its hash. */
    public record Enrolment(UUID id, String name, String prefix, String credential) {}

    static final String OF_BRANCH =
            "select *, app_version <> '" + Settings.VERSION + "' as behind from tills where location_id = :branch";

    private static final String SILENT_VERSION = "1.0.0";
    private static final Pattern VERSION = Pattern.compile("\\d{1,4}\\.\\d{1,4}\\.\\d{1,4}(-[\\w.]{1,20})?");
    private static final String UUID_SHAPE = "([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})";
    private static final Pattern CREDENTIAL =
            Pattern.compile("till\\." + UUID_SHAPE + "\\." + UUID_SHAPE + "\\.([0-9a-f]{64})");
    private static final Duration CONTACT_PRECISION = Duration.ofMinutes(1);
    private static final String LETTERS = "ABCDEFGHJKLMNPQRSTUVWXYZ";

    private Tills() {}

    public static Enrolment enrol(Transaction transaction, Person manager, String name, boolean ownerMayUnlock) {
        Branches.lockForChange(transaction);
        var id = Ids.next();
        var secret = Secrets.random(32);
        var prefix = nextPrefix(transaction);
        transaction.execute("""
                insert into tills (location_id, id, name, prefix, secret_hash, owner_may_unlock, enrolled_at)
                values (:branch, ?, ?, ?, ?, ?, ?)
                """, id, name, prefix, Secrets.sha256(secret), ownerMayUnlock, Instant.now());
        AuditLog.write(transaction, AuditLog.change(manager, "till", id, name, null, require(transaction, id)));
        return new Enrolment(id, name, prefix, "till." + transaction.locationId() + "." + id + "." + secret);
    }

    /** Only the first release says no version. One that cannot be read is passed over: it must not stop a pull. */
    public static void noteVersion(Database database, Caller.TillDevice till, @Nullable String said) {
        var version = requireNonNullElse(said, SILENT_VERSION);
        if (VERSION.matcher(version).matches()) {
            database.atGate(till.locationId(), transaction -> transaction.execute("""
                    update tills set app_version = ?
                    where location_id = :branch and id = ? and app_version is distinct from ?
                    """, version, till.id(), version));
        }
    }

    static Till require(Transaction transaction, UUID id) {
        return transaction.find(Till.class, OF_BRANCH + " and id = ?", id).orElseThrow(() -> Problem.notFound("till"));
    }

    public static boolean isCredential(String token) {
        return token.startsWith("till.");
    }

    public static Optional<Caller> identify(Database database, String credential) {
        var parts = CREDENTIAL.matcher(credential);
        if (!parts.matches()) {
            return Optional.empty();
        }
        var locationId = UUID.fromString(parts.group(1));
        return database.atGate(
                locationId,
                transaction -> transaction
                        .find(
                                Till.class,
                                OF_BRANCH + " and id = ? and secret_hash = ? and revoked_at is null",
                                UUID.fromString(parts.group(2)),
                                Secrets.sha256(parts.group(3)))
                        .map(till -> {
                            noteContact(transaction, till);
                            return new Caller.TillDevice(till.id(), till.name(), locationId, till.ownerMayUnlock());
                        }));
    }

    private static void noteContact(Transaction transaction, Till till) {
        var now = Instant.now();
        if (till.lastContactAt() == null
                || till.lastContactAt().plus(CONTACT_PRECISION).isBefore(now)) {
            transaction.execute(
                    "update tills set last_contact_at = ? where location_id = :branch and id = ?", now, till.id());
        }
    }

    /** The number never repeats within a database. The letters keep it from repeating after a backup is restored. */
    private static String nextPrefix(Transaction transaction) {
        var prefix = new StringBuilder()
                .append(transaction.one(Long.class, "select count(*) + 1 from tills where location_id = :branch"));
        new SecureRandom().ints(3, 0, LETTERS.length()).forEach(index -> prefix.append(LETTERS.charAt(index)));
        return prefix.toString();
    }
}
