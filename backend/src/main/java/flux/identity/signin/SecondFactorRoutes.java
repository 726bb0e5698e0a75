package flux.identity.signin;

import flux.identity.Account;
import flux.identity.SecondFactors;
import flux.platform.Problem;
import flux.platform.db.Database;
import flux.platform.db.Transaction;
import flux.platform.http.Needs;
import flux.protocol.access.Capability;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Path("/auth/totp")
public class SecondFactorRoutes {
    /** {@code code} is asked only of somebody who has a second factor. */
    public record IdentityProof(String password, @Nullable String code) {}

    public record FirstCode(String code) {}

    public record OfferedSecret(String secret, String uri) {}

    /** Each stands in for a code, once. They are shown only now. */
    public record RecoveryCodes(List<String> recoveryCodes) {}

    public record SecondFactorState(boolean on, boolean required, int recoveryCodesLeft) {}

    private final Database database;
    private final Challenge challenge;
    private final SignInThrottle throttle;
    private final AccessTokens tokens;

    SecondFactorRoutes(Database database, Challenge challenge, SignInThrottle throttle, AccessTokens tokens) {
        this.database = database;
        this.challenge = challenge;
        this.throttle = throttle;
        this.tokens = tokens;
    }

    @GET
    @Needs(value = Capability.SIGN_IN, to = "Ask whether you have a second factor, and whether you must")
    public SecondFactorState state() {
        var account = challenge.caller();
        return database.atGate(transaction -> new SecondFactorState(
                account.hasSecondFactor(),
                SecondFactors.isRequiredOf(transaction, account),
                SecondFactors.recoveryCodesLeft(transaction, account)));
    }

    @POST
    @Needs(
            value = Capability.SIGN_IN,
            to = "Get a secret for an authenticator app; nothing changes until you confirm it")
    public OfferedSecret offer(IdentityProof proof) {
        var account = challenge.confirm("password", proof.password(), proof.code());
        var offered = database.atGate(transaction -> SecondFactors.offer(transaction, account));
        return new OfferedSecret(offered.secret(), offered.uri(account.username()));
    }

    @PUT
    @Needs(
            value = Capability.SIGN_IN,
            to = "Turn your second factor on with its first code, and end your other sessions")
    public RecoveryCodes turnOn(FirstCode first) {
        var account = challenge.caller();
        var code = new SecondFactors.Code(first.code());
        var buckets = throttle.buckets(account, code, Challenge.sourceOf(account));
        throttle.admit(buckets);
        return database.atGate(account.home(), transaction -> {
            if (!SecondFactors.turnOn(transaction, account, code)) {
                throw Challenge.wrongCode(403);
            }
            throttle.forgive(transaction, buckets);
            keepThisSession(transaction, account);
            return new RecoveryCodes(SecondFactors.renewRecoveryCodes(transaction, account));
        });
    }

    @POST
    @Path("/recovery-codes")
    @Needs(value = Capability.SIGN_IN, to = "Replace your recovery codes")
    public RecoveryCodes renewRecoveryCodes(IdentityProof proof) {
        requireOn(state());
        var account = challenge.confirm("password", proof.password(), proof.code());
        return new RecoveryCodes(
                database.atGate(account.home(), transaction -> SecondFactors.renewRecoveryCodes(transaction, account)));
    }

    @POST
    @Path("/off")
    @Needs(value = Capability.SIGN_IN, to = "Turn your second factor off, and end your other sessions")
    public void turnOff(IdentityProof proof) {
        var state = state();
        requireOn(state);
        if (state.required()) {
            throw new Problem(409, "second_factor_required", "The Owner requires a second factor of managers.");
        }
        var account = challenge.confirm("password", proof.password(), proof.code());
        database.atGate(account.home(), transaction -> {
            SecondFactors.turnOff(transaction, account.person(), account);
            keepThisSession(transaction, account);
            return account;
        });
    }

    private static void requireOn(SecondFactorState state) {
        if (!state.on()) {
            throw new Problem(409, "no_second_factor", "You have no second factor.");
        }
    }

    private void keepThisSession(Transaction transaction, Account account) {
        Sessions.keep(transaction, tokens.presentedSession().orElseThrow(), account);
    }
}
