package flux.identity.signin;

import flux.audit.AuditLog;
import flux.identity.Account;
import flux.identity.Accounts;
import flux.platform.Ids;
import flux.platform.Problem;
import flux.platform.Secrets;
import flux.platform.db.Database;
import flux.platform.db.Installation;
import flux.platform.http.Open;
import flux.protocol.Limits;
import flux.protocol.Require;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestHeader;
import org.jspecify.annotations.Nullable;

@Path("/auth")
public class SignInRoutes {
    private static final String REFRESH_COOKIE = "flux_refresh";
    private static final String DEVICE_COOKIE = "flux_device";
    private static final Duration DEVICE_MEMORY = Duration.ofDays(365);

    /** {@code code} is asked only of somebody who has a second factor. */
    public record Credentials(
            String username, String password, @Nullable String code) {
        public Credentials {
            Require.length("username", username, Limits.NAME_LENGTH);
            Require.note("password", password);
        }
    }

    public record Session(String accessToken, long expiresInSeconds, Account.User user) {}

    private final Database database;
    private final AccessTokens tokens;
    private final SignInThrottle throttle;
    private final Challenge challenge;
    private final Installation installation;

    SignInRoutes(
            Database database,
            AccessTokens tokens,
            SignInThrottle throttle,
            Challenge challenge,
            Installation installation) {
        this.database = database;
        this.tokens = tokens;
        this.throttle = throttle;
        this.challenge = challenge;
        this.installation = installation;
    }

    @POST
    @Path("/login")
    @Open(to = "Sign in with a password, and a code if you have a second factor")
    public Session login(Credentials given, HttpServerRequest request) {
        var address = request.remoteAddress().hostAddress();
        var buckets = throttle.buckets(given.username(), address, cookie(request, DEVICE_COOKIE));
        var account = database.atGate(transaction -> Accounts.byUsername(transaction, given.username()))
                .orElse(null);
        if (!challenge.passesPassword(account, given.password(), buckets) || account == null) {
            auditFailure("session.refuse", account, address);
            throw new Problem(401, "wrong_credentials", "The username or the password is wrong.");
        }
        if (account.hasSecondFactor()) {
            requireCode(account, given.code(), address);
        }
        var refresh = database.atGate(account.home(), transaction -> {
            AuditLog.write(transaction, AuditLog.entry(account.person(), "session.start", account.id(), address, null));
            return Sessions.start(transaction, account, address, request.getHeader("User-Agent"));
        });
        setCookie(request, DEVICE_COOKIE, throttle.deviceMark(account.username()), DEVICE_MEMORY);
        return session(request, account, refresh);
    }

    @POST
    @Path("/refresh")
    @Open(to = "Exchange the refresh cookie for a new one and a new access token")
    public Session refresh(@RestHeader("Idempotency-Key") @Nullable String attempt, HttpServerRequest request) {
        var used = Sessions.RefreshToken.parse(cookie(request, REFRESH_COOKIE)).orElseThrow(SignInRoutes::signedOut);
        var account = database.atGate(transaction -> Sessions.accountOf(transaction, used.sessionId()))
                .orElseThrow(SignInRoutes::signedOut);
        // Only whoever chose the attempt's key can ask for the same successor again.
        var secret = attempt == null || attempt.isBlank()
                ? Secrets.random(32)
                : Secrets.hmac(installation.keyFor("refresh token"), used.text() + " " + attempt);
        var next = database.atGate(transaction -> Sessions.rotate(transaction, used, secret));
        if (next.isEmpty()) {
            end(used.sessionId(), "session.reuse");
            throw signedOut();
        }
        return session(request, account, next.get());
    }

    @POST
    @Path("/logout")
    @Open(to = "End the session of the refresh cookie or the access token")
    public void logout(HttpServerRequest request) {
        Sessions.RefreshToken.parse(cookie(request, REFRESH_COOKIE))
                .map(Sessions.RefreshToken::sessionId)
                .or(tokens::presentedSession)
                .ifPresent(sessionId -> end(sessionId, "session.end"));
        setCookie(request, REFRESH_COOKIE, "", Duration.ZERO);
    }

    private void requireCode(Account account, @Nullable String code, String address) {
        if (code == null || code.isBlank()) {
            throw Challenge.codeRequired(401);
        }
        if (!challenge.passesCode(account, code, address)) {
            auditFailure("session.refuse_code", account, address);
            throw Challenge.wrongCode(401);
        }
    }

    private void end(UUID sessionId, String kind) {
        database.atGate(transaction -> Sessions.accountOf(transaction, sessionId))
                .ifPresent(account -> database.atGate(account.home(), transaction -> {
                    Sessions.end(transaction, sessionId);
                    AuditLog.write(transaction, AuditLog.entry(account.person(), kind, account.id(), "", null));
                    return account;
                }));
    }

    /** An unknown username is not recorded: it may be a password typed into the wrong field. */
    private void auditFailure(String kind, @Nullable Account account, String address) {
        var entry = account == null
                ? new AuditLog.AuditEntry(Ids.next(), Instant.now(), kind, null, "", null, null, address, null)
                : AuditLog.entry(account.person(), kind, account.id(), address, null);
        database.atGate(account == null ? Database.HEAD_OFFICE : account.home(), transaction -> {
            AuditLog.write(transaction, entry);
            return entry;
        });
    }

    private Session session(HttpServerRequest request, Account account, Sessions.RefreshToken refresh) {
        setCookie(request, REFRESH_COOKIE, refresh.text(), Sessions.LONGEST);
        return new Session(
                tokens.issue(account, refresh.sessionId()), AccessTokens.LIFETIME.toSeconds(), account.view());
    }

    private static Problem signedOut() {
        return Problem.unauthenticated("The session has ended. Sign in again.");
    }

    private static @Nullable String cookie(HttpServerRequest request, String name) {
        var cookie = request.getCookie(name);
        return cookie == null ? null : cookie.getValue();
    }

    private static void setCookie(HttpServerRequest request, String name, String value, Duration life) {
        request.response()
                .addCookie(Cookie.cookie(name, value)
                        .setPath("/api/v1/auth")
                        .setMaxAge(life.toSeconds())
                        .setHttpOnly(true)
                        .setSameSite(CookieSameSite.STRICT)
                        .setSecure("https".equals(request.scheme())));
    }
}
