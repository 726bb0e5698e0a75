package flux.identity.keys;

import flux.audit.AuditLog;
import flux.branches.Branches;
import flux.identity.Account;
import flux.platform.Caller;
import flux.platform.Ids;
import flux.platform.Person;
import flux.platform.Problem;
import flux.platform.Secrets;
import flux.platform.db.Database;
import flux.platform.db.Transaction;
import flux.protocol.access.Role;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes and recognises the keys that other programs call the API with, which read {@code flux_key.branch.secret}. */
public final class ApiKeys {
    /** @param lastUsedAt to within a minute */
    public record ApiKey(
            UUID id,
            String name,
            Role role,
            List<UUID> locationIds,
            String createdBy,
            Instant createdAt,
            @Nullable Instant lastUsedAt,
            @Nullable Instant revokedAt) {

        /** The branch that holds it, and whose audit log tells of it. */
        UUID home() {
            return Account.homeAmong(locationIds);
        }
    }

    /** The key is shown once. The server keeps only its hash. */
    public record NewApiKey(UUID id, String name, Role role, List<UUID> locationIds, String key) {}

    private record Audited(String name, Role role, List<UUID> locationIds) {}

    private static final String PREFIX = "flux_key.";
    private static final Pattern KEY =
            Pattern.compile(Pattern.quote(PREFIX) + "([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})\\.([0-9a-f]{64})");
    private static final Duration USE_PRECISION = Duration.ofMinutes(1);

    private ApiKeys() {}

    public static NewApiKey make(
            Database database, Caller.SignedIn owner, String name, Role role, List<UUID> branches) {
        return database.inBranch(owner, Account.homeAmong(branches), transaction -> {
            if (!Set.copyOf(Branches.allIds(transaction)).containsAll(branches)) {
                throw Problem.notFound("branch");
            }
            var id = Ids.next();
            var secret = Secrets.random(32);
            transaction.execute("""
                    insert into api_keys (location_id, id, name, role, location_ids, secret_hash, created_by, created_at)
                    values (:branch, ?, ?, ?, ?, ?, ?, ?)
                    """, id, name, role, branches, Secrets.sha256(secret), owner.name(), Instant.now());
            AuditLog.write(
                    transaction,
                    AuditLog.change(owner.person(), "api_key", id, name, null, new Audited(name, role, branches)));
            return new NewApiKey(id, name, role, branches, PREFIX + transaction.locationId() + "." + secret);
        });
    }

    static void revoke(Database database, Caller.SignedIn owner, UUID id) {
        var key = database.atGate(
                        transaction -> transaction.find(ApiKey.class, "select * from api_keys where id = ?", id))
                .orElseThrow(() -> Problem.notFound("API key"));
        database.inBranch(owner, key.home(), transaction -> {
            int revoked = transaction.execute(
                    "update api_keys set revoked_at = ? where location_id = :branch and id = ? and revoked_at is null",
                    Instant.now(),
                    id);
            if (revoked == 1) {
                AuditLog.write(transaction, AuditLog.entry(owner.person(), "api_key.revoke", id, key.name(), null));
            }
            return revoked;
        });
    }

    public static boolean isKey(String token) {
        return token.startsWith(PREFIX);
    }

    public static Optional<Caller> identify(Database database, String token) {
        var parts = KEY.matcher(token);
        if (!parts.matches()) {
            return Optional.empty();
        }
        return database.atGate(UUID.fromString(parts.group(1)), transaction -> {
            var found = transaction.find(
                    ApiKey.class,
                    "select * from api_keys where location_id = :branch and secret_hash = ? and revoked_at is null",
                    Secrets.sha256(parts.group(2)));
            found.ifPresent(key -> noteUse(transaction, key));
            return found.map(
                    key -> new Caller.SignedIn(new Person(key.id(), key.name(), key.role()), key.locationIds(), true));
        });
    }

    private static void noteUse(Transaction transaction, ApiKey key) {
        var now = Instant.now();
        if (key.lastUsedAt() == null || key.lastUsedAt().plus(USE_PRECISION).isBefore(now)) {
            transaction.execute(
                    "update api_keys set last_used_at = ? where location_id = :branch and id = ?", now, key.id());
        }
    }
}
