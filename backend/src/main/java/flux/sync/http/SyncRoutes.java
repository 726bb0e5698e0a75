package flux.sync.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import flux.identity.Tills;
import flux.platform.Caller;
import flux.platform.Problem;
import flux.platform.db.Database;
import flux.platform.db.Installation;
import flux.platform.http.Access;
import flux.platform.http.Deferred;
import flux.platform.http.Needs;
import flux.protocol.Limits;
import flux.protocol.Require;
import flux.protocol.access.Capability;
import flux.protocol.results.Result;
import flux.sync.pull.Cursor;
import flux.sync.pull.Puller;
import flux.sync.pull.Watcher;
import flux.sync.push.PushQueue;
import flux.sync.push.Pusher;
import flux.sync.push.Redactions;
import io.smallrye.common.annotation.Blocking;
import io.vertx.core.http.HttpServerResponse;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/locations/{locationId}/sync")
public class SyncRoutes {
    /** Operations are read one by one, so that a malformed one is rejected alone. */
    public record Push(List<JsonNode> operations) {}

    public record PushAnswer(List<Result> results) {}

    public record WaitAnswer(boolean changed) {}

    private final Access access;
    private final Database database;
    private final Pusher pusher;
    private final PushQueue queue;
    private final Puller puller;
    private final Watcher watcher;
    private final Installation installation;
    private final SyncMetrics metrics;
    private final Redactions redactions;

    SyncRoutes(
            Access access,
            Database database,
            Pusher pusher,
            PushQueue queue,
            Puller puller,
            Watcher watcher,
            Installation installation,
            SyncMetrics metrics,
            Redactions redactions) {
        this.redactions = redactions;
        this.access = access;
        this.database = database;
        this.pusher = pusher;
        this.queue = queue;
        this.puller = puller;
        this.watcher = watcher;
        this.installation = installation;
        this.metrics = metrics;
    }

    @POST
    @Path("/push")
    @Needs(value = Capability.SYNC, to = "Push operations, each of which is applied, held or rejected", tills = true)
    public PushAnswer push(@RestPath UUID locationId, Deferred<Push> body, HttpServerResponse response) {
        long start = System.nanoTime();
        var pushed = queue.inTurn(locationId, body.size(), () -> {
            var operations = operationsOf(body.tree());

            return pusher.push(access.caller(), locationId, operations, Instant.now());
        });
        metrics.pushed(pushed.results(), Duration.ofNanos(System.nanoTime() - start));
        response.putHeader("Flux-Statements", String.valueOf(pushed.statements()));
        return new PushAnswer(pushed.results());
    }

    @POST
    @Path("/redact")
    @Needs(
            value = Capability.SYNC,
            to = "Have erased customers' names taken out of operations that a device keeps",
            tills = true)
    public Push redact(@RestPath UUID locationId, Deferred<Push> body) {
        var operations = operationsOf(body.tree());
        return new Push(access.inBranch(locationId, transaction -> redactions.toKeep(transaction, operations)));
    }

    @GET
    @Path("/pull")
    @Needs(value = Capability.SYNC, to = "Pull a page of what changed after a cursor", tills = true)
    public Puller.Pulled pull(
            @RestPath UUID locationId,
            @RestQuery @Nullable String cursor,
            @RestHeader("Flux-Version") @Nullable String version) {
        if (access.caller() instanceof Caller.TillDevice till) {
            Tills.noteVersion(database, till, version);
        }
        return access.inBranch(locationId, transaction -> puller.pull(transaction, access.caller(), parse(cursor)));
    }

    @GET
    @Path("/wait")
    @Blocking
    @Needs(value = Capability.SYNC, to = "Wait up to 25 seconds for something to pull", tills = true)
    public CompletionStage<WaitAnswer> await(@RestPath UUID locationId, @RestQuery @Nullable String cursor) {
        if (!access.caller().mayEnter(locationId)) {
            throw Problem.forbidden("This branch is not yours.");
        }
        var seen = parse(cursor);
        if (seen == null || !seen.isBetweenRounds() || !seen.epoch().equals(installation.epoch())) {
            return CompletableFuture.completedStage(new WaitAnswer(true));
        }
        return watcher.changeAfter(locationId, seen.since()).thenApply(WaitAnswer::new);
    }

    private static List<JsonNode> operationsOf(ObjectNode push) {
        var operations = push.path("operations");
        Require.that(operations.isArray(), "operations", "must be a list");
        if (operations.size() > Limits.OPERATIONS_PER_PUSH) {
            throw Problem.tooLarge("A push may have at most " + Limits.OPERATIONS_PER_PUSH + " operations.");
        }
        return operations.valueStream().toList();
    }

    private static @Nullable Cursor parse(@Nullable String cursor) {
        return cursor == null || cursor.isEmpty() ? null : Cursor.parse(cursor);
    }
}
