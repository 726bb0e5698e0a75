package flux.repricing;

import flux.platform.Caller;
import flux.platform.Person;
import flux.platform.db.Database;
import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/** Makes each change when its time has come, in the name of whoever set it. Its first round makes up for any downtime. */
@Singleton
class PriceClock {
    private static final Logger LOG = Logger.getLogger(PriceClock.class);
    private static final Duration BETWEEN_ROUNDS = Duration.ofSeconds(1);

    private static final String DUE = """
            select location_id, made_by, starts_at from item_changes where state = 'coming' and starts_at <= ?
            union all
            select location_id, changed_by, switches_at from tax_groups where switches_at <= ?
            order by starts_at
            """;

    private record Due(UUID locationId, Person madeBy) {}

    private final Database database;
    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();

    PriceClock(Database database) {
        this.database = database;
    }

    void start(@Observes StartupEvent starting) {
        var unused = clock.scheduleWithFixedDelay(this::makeRound, 0, BETWEEN_ROUNDS.toSeconds(), TimeUnit.SECONDS);
    }

    void stop(@Observes ShutdownDelayInitiatedEvent stopping) {
        clock.shutdown();
    }

    private void makeRound() {
        var now = Instant.now();
        try {
            database.atGate(transaction -> transaction.list(Due.class, DUE, now, now))
                    .forEach(due -> make(due, now));
        } catch (RuntimeException failure) {
            LOG.debug("Could not look for changes that are due", failure);
        }
    }

    private void make(Due due, Instant now) {
        if (clock.isShutdown()) {
            return;
        }
        try {
            var maker = new Caller.SignedIn(due.madeBy(), List.of(due.locationId()));
            database.inBranch(maker, due.locationId(), transaction -> {
                ComingChanges.makeNextDue(transaction, now);
                return due;
            });
        } catch (RuntimeException failure) {
            LOG.warn("A change of prices failed, and will be tried again", failure);
        }
    }
}
