package flux.identity.signin;

import flux.identity.SecondFactors;
import flux.identity.Tills;
import flux.identity.keys.ApiKeys;
import flux.platform.Caller;
import flux.platform.Problem;
import flux.platform.db.Database;
import flux.platform.db.Transaction;
import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.platform.http.Open;
import flux.protocol.access.Capability;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.container.ResourceInfo;
import java.util.Set;
import java.util.UUID;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Finds out who is calling, afresh for every request, and holds each route to its row of the permission table. */
@Singleton
class Gatekeeper {
    private static final String BEARER = "Bearer ";

    /** All that is open to a manager who must have a second factor and has none yet: enough to set one up. */
    private static final Set<Capability> ON_THE_DOORSTEP = Set.of(Capability.SIGN_IN, Capability.CHOOSE_BRANCH);

    private final Database database;
    private final AccessTokens tokens;
    private final Access access;

    Gatekeeper(Database database, AccessTokens tokens, Access access) {
        this.database = database;
        this.tokens = tokens;
        this.access = access;
    }

    @ServerRequestFilter
    void check(ResourceInfo route, HttpServerRequest request) {
        var method = route.getResourceMethod();
        if (method.isAnnotationPresent(Open.class)) {
            return;
        }
        var needs = method.getAnnotation(Needs.class);
        var caller = identify(bearerOf(request), needs != null && ON_THE_DOORSTEP.contains(needs.value()));
        if (needs == null || !permits(needs, caller, method.isAnnotationPresent(GET.class))) {
            throw Problem.forbidden(
                    caller instanceof Caller.SignedIn user && user.isKey()
                            ? "This API key may not do this."
                            : "Your role may not do this.");
        }
        access.admit(caller);
    }

    private Caller identify(String token, boolean onTheDoorstep) {
        if (Tills.isCredential(token)) {
            return Tills.identify(database, token)
                    .orElseThrow(() -> new Problem(401, "till_revoked", "This till is no longer enrolled."));
        }
        if (ApiKeys.isKey(token)) {
            return ApiKeys.identify(database, token)
                    .orElseThrow(() -> Problem.unauthenticated("This API key is not known, or has been revoked."));
        }
        return tokens.presentedSession()
                .map(sessionId -> database.atGate(transaction -> userOf(transaction, sessionId, onTheDoorstep)))
                .orElseThrow(Gatekeeper::signedOut);
    }

    private static Caller userOf(Transaction transaction, UUID sessionId, boolean onTheDoorstep) {
        var account = Sessions.accountOf(transaction, sessionId).orElseThrow(Gatekeeper::signedOut);
        if (!onTheDoorstep && !account.hasSecondFactor() && SecondFactors.isRequiredOf(transaction, account)) {
            throw new Problem(403, "second_factor_required", "The Owner requires a second factor. Set yours up first.");
        }
        return account.asCaller();
    }

    private static Problem signedOut() {
        return Problem.unauthenticated("Sign in first.");
    }

    private static boolean permits(Needs needs, Caller caller, boolean onlyReads) {
        if (caller instanceof Caller.SignedIn user) {
            var grant = user.grant(needs.value());
            return onlyReads ? grant.mayView() : grant.mayAct();
        }
        return needs.tills();
    }

    private static String bearerOf(HttpServerRequest request) {
        var header = request.getHeader("Authorization");
        return header != null && header.regionMatches(true, 0, BEARER, 0, BEARER.length())
                ? header.substring(BEARER.length())
                : "";
    }
}
