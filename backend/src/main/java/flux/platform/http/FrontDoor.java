package flux.platform.http;

import static java.util.Objects.requireNonNullElse;

import flux.platform.Ids;
import flux.platform.Problem;
import flux.platform.Secrets;
import flux.platform.Settings;
import flux.platform.json.Json;
import flux.protocol.Limits;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.regex.Pattern;
import org.jboss.logging.MDC;
import org.jspecify.annotations.Nullable;

/** What happens to every request before any route: its id, the security headers, and the quick refusals. */
@Singleton
class FrontDoor {
    private static final String CONTENT_SECURITY_POLICY = String.join(
            "; ",
            "default-src 'self'",
            "script-src 'self' 'wasm-unsafe-eval'",
            "style-src 'self' 'unsafe-inline'",
            "img-src 'self' data: blob:",
            "object-src 'none'",
            "base-uri 'none'",
            "form-action 'self'",
            "frame-ancestors 'none'");

    /** Ahead of the server's own body limit, whose refusal gives no reason. */
    private static final int PRIORITY = 10_000;

    private static final Pattern BROKEN_ESCAPE = Pattern.compile("%00|%(?![0-9a-fA-F]{2})");

    /** The one address with a secret in its path. The log of requests leaves out every query anyway. */
    private static final Pattern CARD_CODE = Pattern.compile("(?<=/gift-cards/).+");

    private final Settings settings;

    FrontDoor(Settings settings) {
        this.settings = settings;
    }

    void guard(@Observes Filters filters) {
        filters.register(this::receive, PRIORITY);
    }

    private void receive(RoutingContext context) {
        var requestId = Ids.next().toString();
        MDC.put("requestId", requestId);
        context.put("loggedPath", CARD_CODE.matcher(context.request().path()).replaceFirst("***"));
        context.addHeadersEndHandler(sending -> context.response()
                .putHeader(
                        "Flux-Time",
                        Instant.now().truncatedTo(ChronoUnit.MILLIS).toString()));
        context.response()
                .putHeader("Flux-Request-Id", requestId)
                .putHeader("Cache-Control", "no-store")
                .putHeader("Content-Security-Policy", CONTENT_SECURITY_POLICY)
                .putHeader("X-Content-Type-Options", "nosniff")
                .putHeader("Referrer-Policy", "no-referrer");
        var refusal = refusal(context);
        if (refusal == null) {
            context.next();
            return;
        }
        // The body is read and dropped, so that a client still sending it gets to see the answer.
        context.request().resume();
        context.response()
                .setStatusCode(refusal.detail().status())
                .putHeader("Content-Type", ProblemAnswers.MEDIA_TYPE)
                .end(Json.tree(refusal.detail()).toString());
    }

    private @Nullable Problem refusal(RoutingContext context) {
        if (BROKEN_ESCAPE.matcher(context.request().uri()).find()) {
            return new Problem(400, "malformed_address", "The address has a character that is not text.");
        }
        if (context.normalizedPath().startsWith("/q/metrics")) {
            var given = requireNonNullElse(context.request().getHeader("Authorization"), "");
            boolean known = settings.metricsToken()
                    .filter(token -> Secrets.same("Bearer " + token, given))
                    .isPresent();
            return known ? null : Problem.unauthenticated("Metrics need the token in FLUX_METRICS_TOKEN.");
        }
        var length = context.request().getHeader("Content-Length");
        long bytes = length == null ? 0 : Long.parseLong(length);
        if (context.request().path().contains("/import")
                || context.request().path().endsWith("/deliveries/read")) {
            return bytes > Limits.BYTES_PER_IMPORT ? Problem.tooLarge("An imported file may be at most 50 MB.") : null;
        }
        if (context.request().path().endsWith("/setup/backup")) {
            return bytes > Limits.BYTES_PER_PUSH ? Problem.tooLarge("A piece of a backup may be at most 8 MB.") : null;
        }
        long most = context.request().path().contains("/push") ? Limits.BYTES_PER_PUSH : Limits.BYTES_PER_FORM;
        return bytes > most ? Problem.tooLarge(JsonBodies.TOO_LARGE) : null;
    }
}
