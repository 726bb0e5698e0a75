package flux.identity;

import static java.util.Objects.requireNonNullElse;

import flux.platform.Secrets;
import flux.protocol.Require;
import flux.protocol.access.Role;
import flux.protocol.changes.Roster;
import flux.protocol.operations.Proof;
import java.security.GeneralSecurityException;
import java.time.Instant;
import java.util.HexFormat;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import org.jspecify.annotations.Nullable;

/** The key that one version of a person's PIN gives. A till derives the same key when they unlock it. */
public record PinKey(
        int version,
        String salt,
        int iterations,
        String key,
        @Nullable Instant replacedAt,
        boolean revoked,
        @Nullable FormerRole formerRole) {

    /** The role that offline tills may still believe this key to have. */
    public record FormerRole(Role role, Instant until) {}

    private static final int KEY_BITS = 256;

    public static void require(@Nullable String pin) {
        Require.that(pin == null || pin.matches("[0-9]{6,12}"), "pin", "must be 6 to 12 digits");
    }

    /** Slow on purpose, so call it outside any lock. */
    public static PinKey derive(String pin) {
        var salt = Secrets.random(16);
        int rounds = HashStrength.IN_USE.pinIterations();
        try {
            var spec = new PBEKeySpec(pin.toCharArray(), HexFormat.of().parseHex(salt), rounds, KEY_BITS);
            var key = SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256")
                    .generateSecret(spec)
                    .getEncoded();
            return new PinKey(1, salt, rounds, HexFormat.of().formatHex(key), null, false, null);
        } catch (GeneralSecurityException missing) {
            throw new IllegalStateException(missing);
        }
    }

    PinKey numbered(int next) {
        return new PinKey(next, salt, iterations, key, null, false, null);
    }

    PinKey afterLeaving(Role role, Instant now) {
        return new PinKey(version, salt, iterations, key, replacedAt, revoked, new FormerRole(role, now));
    }

    PinKey retired(Instant now, boolean forCause) {
        return new PinKey(
                version, salt, iterations, key, requireNonNullElse(replacedAt, now), revoked || forCause, formerRole);
    }

    Roster.PinCheck check() {
        return new Roster.PinCheck(version, salt, iterations, Secrets.hmac(key, "check"));
    }

    boolean proves(Proof proof, String message, Instant datedAt) {
        return proof.keyVersion() == version
                && !revoked
                && (replacedAt == null || datedAt.isBefore(replacedAt))
                && Secrets.same(Secrets.hmac(key, message), proof.mac());
    }
}
