package flux.identity;

import flux.platform.Caller;
import flux.platform.Problem;
import flux.platform.db.Database;
import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.platform.http.Open;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.container.ResourceInfo;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Finds out who is calling, afresh for every request, and holds each route to its row of the permission table. */
@Singleton
class Gatekeeper {
    private static final String BEARER = "Bearer ";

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
        var caller = identify(bearerOf(request));
        var needs = method.getAnnotation(Needs.class);
        if (needs == null || !permits(needs, caller, method.isAnnotationPresent(GET.class))) {
            throw Problem.forbidden(
                    caller instanceof Caller.SignedIn user && user.isKey()
                            ? "This API key may not do this."
                            : "Your role may not do this.");
        }
        access.admit(caller);
    }

    private Caller identify(String token) {
        if (Tills.isCredential(token)) {
            return Tills.identify(database, token)
                    .orElseThrow(() -> new Problem(401, "till_revoked", "This till is no longer enrolled."));
        }
        if (ApiKeys.isKey(token)) {
            return ApiKeys.identify(database, token)
                    .orElseThrow(() -> Problem.unauthenticated("This API key is not known, or has been revoked."));
        }
        return tokens.presentedSession()
                .flatMap(sessionId -> database.atGate(transaction -> Sessions.accountOf(transaction, sessionId)))
                .map(Account::asCaller)
                .orElseThrow(() -> Problem.unauthenticated("Sign in first."));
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
