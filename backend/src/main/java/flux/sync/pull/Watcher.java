package flux.sync.pull;

import flux.platform.Problem;
import flux.platform.db.Database;
import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;

/**
 * Wakes waiting devices when their branch changes. Each node polls the version of all watched branches in one query,
 * which needs no session state and so works through a pooler and on any number of nodes.
 */
@Singleton
public class Watcher {
    private static final Logger LOG = Logger.getLogger(Watcher.class);
    private static final Duration POLL = Duration.ofMillis(250);
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(25);

    private record Waiter(UUID locationId, long seen, CompletableFuture<Boolean> changed) {}

    private record Version(UUID locationId, long version) {}

    private final Database database;
    private final ConcurrentLinkedQueue<Waiter> waiters = new ConcurrentLinkedQueue<>();
    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();

    Watcher(Database database) {
        this.database = database;
    }

    void start(@Observes StartupEvent starting) {
        var unused = clock.scheduleWithFixedDelay(this::poll, 0, POLL.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** A graceful stop waits for open requests, and these would keep it waiting. */
    void stop(@Observes ShutdownDelayInitiatedEvent stopping) {
        clock.shutdownNow();
        waiters.forEach(waiter -> waiter.changed().complete(false));
    }

    public CompletionStage<Boolean> changeAfter(UUID locationId, long seen) {
        if (clock.isShutdown()) {
            throw Problem.unavailable();
        }
        var changed = new CompletableFuture<Boolean>();
        waiters.add(new Waiter(locationId, seen, changed));
        return changed.completeOnTimeout(false, LONGEST_WAIT.toSeconds(), TimeUnit.SECONDS);
    }

    private void poll() {
        waiters.removeIf(waiter -> waiter.changed().isDone());
        // Whoever joins after this copy may have seen a later version than the query will.
        var watching = List.copyOf(waiters);
        if (watching.isEmpty()) {
            return;
        }
        try {
            var ids = watching.stream().map(Waiter::locationId).collect(Collectors.toSet());
            var versions = database
                    .atGate(transaction -> transaction.list(
                            Version.class, "select * from branch_locks where location_id = any(?)", ids))
                    .stream()
                    .collect(Collectors.toMap(Version::locationId, Version::version));
            watching.stream()
                    .filter(waiter -> versions.getOrDefault(waiter.locationId(), waiter.seen()) != waiter.seen())
                    .forEach(waiter -> waiter.changed().complete(true));
        } catch (RuntimeException failure) {
            LOG.debug("Could not read the branches' versions", failure);
        }
    }
}
