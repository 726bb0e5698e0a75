package flux.identity.signin;

import flux.identity.Account;
import flux.identity.Accounts;
import flux.identity.Passwords;
import flux.identity.SecondFactors;
import flux.platform.Problem;
import flux.platform.db.Database;
import flux.platform.http.Access;
import flux.protocol.access.Capability;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Asks for a password and then, of whoever has a second factor, a code. Every door that takes a password uses it. */
@Singleton
class Challenge {
    private final Access access;
    private final Database database;
    private final SignInThrottle throttle;

    Challenge(Access access, Database database, SignInThrottle throttle) {
        this.access = access;
        this.database = database;
        this.throttle = throttle;
    }

    static Problem codeRequired(int status) {
        return new Problem(status, "code_required", "Give the code from your authenticator app, or a recovery code.")
                .at("code");
    }

    static Problem wrongCode(int status) {
        return new Problem(status, "wrong_code", "That code is wrong, or has been used. Try the next one.").at("code");
    }

    /** The caller's own account. An API key has none. */
    Account caller() {
        access.require(Capability.SIGN_IN);
        return database.atGate(
                        transaction -> Accounts.byId(transaction, access.user().id()))
                .orElseThrow();
    }

    /** Has somebody who is signed in prove again who they are. A refusal is 403: their session is still good. */
    Account confirm(String passwordField, String password, @Nullable String code) {
        var account = caller();
        if (!passesPassword(account, password, throttle.buckets(account.username(), sourceOf(account), null))) {
            throw new Problem(403, "wrong_password", "That is not your present password.").at(passwordField);
        }
        if (account.hasSecondFactor()) {
            if (code == null || code.isBlank()) {
                throw codeRequired(403);
            }
            if (!passesCode(account, code, sourceOf(account))) {
                throw wrongCode(403);
            }
        }
        return account;
    }

    /** Takes as long for a user who is unknown or disabled. */
    boolean passesPassword(@Nullable Account account, String password, List<SignInThrottle.Bucket> buckets) {
        throttle.admit(buckets);
        if (!Passwords.match(password, account) || account == null || !account.active()) {
            return false;
        }
        return database.atGate(transaction -> {
            throttle.forgive(transaction, buckets);
            return true;
        });
    }

    boolean passesCode(Account account, String typed, String source) {
        var code = new SecondFactors.Code(typed);
        var buckets = throttle.buckets(account, code, source);
        throttle.admit(buckets);
        return database.atGate(account.home(), transaction -> {
            boolean good = SecondFactors.spend(transaction, account, code);
            if (good) {
                throttle.forgive(transaction, buckets);
            }
            return good;
        });
    }

    static String sourceOf(Account account) {
        return "signed in as " + account.id();
    }
}
