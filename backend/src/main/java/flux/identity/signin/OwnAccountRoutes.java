package flux.identity.signin;

import flux.identity.Account;
import flux.identity.Accounts;
import flux.identity.Passwords;
import flux.identity.PinKey;
import flux.platform.db.Database;
import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.protocol.Language;
import flux.protocol.access.Capability;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

@Path("/auth")
public class OwnAccountRoutes {
    public record PasswordChange(
            String currentPassword,
            String newPassword,
            @Nullable String code) {
        public PasswordChange {
            Passwords.require("newPassword", newPassword);
        }
    }

    public record PinChange(
            String password, String pin, @Nullable String code) {
        public PinChange {
            PinKey.require(pin);
        }
    }

    public record LanguageChange(Language language) {}

    private final Access access;
    private final Database database;
    private final Challenge challenge;
    private final AccessTokens tokens;

    OwnAccountRoutes(Access access, Database database, Challenge challenge, AccessTokens tokens) {
        this.access = access;
        this.database = database;
        this.challenge = challenge;
        this.tokens = tokens;
    }

    @GET
    @Path("/me")
    @Needs(value = Capability.CHOOSE_BRANCH, to = "Read your own account and what it may do")
    public Account.User me() {
        return access.user().isKey()
                ? Account.User.ofKey(access.user())
                : challenge.caller().view();
    }

    @PUT
    @Path("/password")
    @Needs(value = Capability.SIGN_IN, to = "Change your password, and end your other sessions")
    public void changePassword(PasswordChange change) {
        var account = challenge.confirm("currentPassword", change.currentPassword(), change.code());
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
        var account = challenge.confirm("password", change.password(), change.code());
        var key = PinKey.derive(change.pin());
        edit(account, before -> before.withPin(key, false));
    }

    @PUT
    @Path("/language")
    @Needs(value = Capability.SIGN_IN, to = "Choose your language")
    public void changeLanguage(LanguageChange change) {
        edit(
                challenge.caller(),
                before -> before.withProfile(before.displayName(), change.language(), before.active()));
    }

    private void edit(Account account, UnaryOperator<Account> edit) {
        database.atGate(account.home(), transaction -> Accounts.change(transaction, account.person(), account, edit));
    }
}
