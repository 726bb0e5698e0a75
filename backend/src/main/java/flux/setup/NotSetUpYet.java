package flux.setup;

import static java.util.Objects.requireNonNullElse;

import flux.platform.Problem;
import flux.platform.db.DatabaseFailure;
import flux.platform.db.Installation;
import flux.platform.http.Open;
import flux.storage.Chore;
import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.quarkus.runtime.StartupEvent;
import io.vertx.core.http.HttpServerRequest;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ResourceInfo;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/**
 * A new Flux may be about to be restored, while the old one's devices are knocking already. Told that it is unknown, a
 * till would give up, and a manager's device would drop the very work that it is to bring back. So they are told to wait.
 */
@Singleton
class NotSetUpYet {
    private final Installation installation;
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();

    NotSetUpYet(Installation installation) {
        this.installation = installation;
    }

    /** A node that nobody calls must learn of a restore too, since it signs webhooks. */
    void watch(@Observes StartupEvent starting) {
        Chore.repeat(timer, Duration.ofSeconds(1), "see whether it has been set up", () -> {
            if (isSetUpAsFarAsKnown()) {
                timer.shutdown();
            }
        });
    }

    void stop(@Observes ShutdownDelayInitiatedEvent stopping) {
        timer.shutdown();
    }

    /** Asking is also how every node learns of a restore before it serves anybody. */
    @ServerRequestFilter(priority = Priorities.AUTHENTICATION)
    void check(ResourceInfo route, HttpServerRequest request) {
        if (!installation.isSetUp() && claimsToBeKnown(route, request)) {
            throw new Problem(503, "not_set_up", "Flux has not been set up or restored yet.")
                    .retryAfter(Duration.ofSeconds(2));
        }
    }

    /** While a restore runs, the database has no answer. */
    private boolean isSetUpAsFarAsKnown() {
        try {
            return installation.isSetUp();
        } catch (DatabaseFailure busy) {
            return false;
        }
    }

    private static boolean claimsToBeKnown(ResourceInfo route, HttpServerRequest request) {
        if (route.getResourceMethod().isAnnotationPresent(Open.class)) {
            return request.path().endsWith("/auth/refresh") && request.cookieCount() > 0;
        }
        return requireNonNullElse(request.getHeader("Authorization"), "").matches("\\S+ \\S+");
    }
}
