package flux.identity;

import flux.platform.Problem;
import flux.platform.db.Database;
import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.protocol.Language;
import flux.protocol.access.Capability;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.function.UnaryOperator;

@Path("/auth")
public class OwnAccountRoutes {
    public record PasswordChange(String currentPassword, String newPassword) {
        public PasswordChange {
            Passwords.require("newPassword", newPassword);
        }
    }

    public record PinChange(String password, String pin) {
        public PinChange {
            PinKey.require(pin);
        }
    }

    public record LanguageChange(Language language) {}

    private final Access access;
    private final Database database;
    private final SignInThrottle throttle;
    private final AccessTokens tokens;

    OwnAccountRoutes(Access access, Database database, SignInThrottle throttle, AccessTokens tokens) {
        this.access = access;
        this.database = database;
        this.throttle = throttle;
        this.tokens = tokens;
    }

    @GET
    @Path("/me")
    @Needs(value = Capability.CHOOSE_BRANCH, to = "Read your own account and what it may do")
    public Account.User me() {
        return access.user().isKey()
                ? Account.User.ofKey(access.user())
                : account().view();
    }

    @PUT
    @Path("/password")
    @Needs(value = Capability.SIGN_IN, to = "Change your password, and end your other sessions")
    public void changePassword(PasswordChange change) {
        var account = confirmed("currentPassword", change.currentPassword());
        var hash = Passwords.hash(change.newPassword());
        var sessionId = tokens.presentedSession().orElseThrow();
        database.atGate(account.home(), transaction -> {
            var changed =
                    Accounts.change(transaction, account.person(), account, before -> before.withPasswordHash(hash));
            Sessions.keep(transaction, sessionId, changed);
            return changed;
        });
    }

    @PUT
    @Path("/pin")
    @Needs(value = Capability.POST_SALE, to = "Change the PIN that you unlock tills with")
    public void changePin(PinChange change) {
        var account = confirmed("password", change.password());
        var key = PinKey.derive(change.pin());
        edit(account, before -> before.withPin(key, false));
    }

    @PUT
    @Path("/language")
    @Needs(value = Capability.SIGN_IN, to = "Choose your language")
    public void changeLanguage(LanguageChange change) {
        edit(account(), before -> before.withProfile(before.displayName(), change.language(), before.active()));
    }

    private void edit(Account account, UnaryOperator<Account> edit) {
        database.atGate(account.home(), transaction -> Accounts.change(transaction, account.person(), account, edit));
    }

    private Account account() {
        access.require(Capability.SIGN_IN);
        return database.atGate(
                        transaction -> Accounts.byId(transaction, access.user().id()))
                .orElseThrow();
    }

    private Account confirmed(String field, String password) {
        var account = account();
        var buckets = throttle.buckets(account.username(), "signed in as " + account.id(), null);
        throttle.admit(buckets);
        if (!Passwords.match(password, account)) {
            throw new Problem(403, "wrong_password", "That is not your present password.").at(field);
        }
        return database.atGate(transaction -> {
            throttle.forgive(transaction, buckets);
            return account;
        });
    }
}
