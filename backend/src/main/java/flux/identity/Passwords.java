package flux.identity;

import flux.platform.Secrets;
import flux.protocol.Require;
import io.quarkus.elytron.security.common.BcryptUtil;
import org.jspecify.annotations.Nullable;

final class Passwords {
    private static final int SHORTEST = 8;
    private static final int LONGEST = 256;

    /** Checked against when the user is unknown, so that the answer takes as long either way. */
    private static final String DECOY = hash(Secrets.random(16));

    private Passwords() {}

    static void require(String field, @Nullable String password) {
        Require.that(
                password == null || password.length() >= SHORTEST,
                field,
                "must have at least " + SHORTEST + " characters");
        Require.length(field, password, LONGEST);
    }

    /** bcrypt reads only 72 bytes, so it is given a digest of the whole password. */
    static String hash(String password) {
        return BcryptUtil.bcryptHash(Secrets.sha256(password), HashStrength.IN_USE.bcryptCost());
    }

    static boolean match(String password, @Nullable Account account) {
        return BcryptUtil.matches(Secrets.sha256(password), account == null ? DECOY : account.passwordHash())
                && account != null;
    }
}
