package flux.identity;

import flux.platform.Secrets;
import flux.protocol.Require;
import io.quarkus.elytron.security.common.BcryptUtil;
import org.jspecify.annotations.Nullable;

public final class Passwords {
    static final int SHORTEST = 8;
    private static final int LONGEST = 256;

    /** Checked against when the user is unknown, so that the answer takes as long either way. */
    private static final String DECOY = hash(Secrets.random(16));

    private Passwords() {}

    /** For a password that is being set. One that is already in use goes on working. */
    public static void require(String field, @Nullable String password) {
        Require.that(
                password == null || password.length() >= SHORTEST,
                field,
                "must have at least " + SHORTEST + " characters");
        Require.length(field, password, LONGEST);
        Require.that(
                password == null || !CommonPasswords.include(password),
                field,
                "is one of the commonest passwords, so choose another");
    }

    /** bcrypt reads only 72 bytes, so it is given a digest of the whole password. */
    public static String hash(String password) {
        return BcryptUtil.bcryptHash(Secrets.sha256(password), HashStrength.IN_USE.bcryptCost());
    }

    public static boolean match(String password, @Nullable Account account) {
        return BcryptUtil.matches(Secrets.sha256(password), account == null ? DECOY : account.passwordHash())
                && account != null;
    }
}
