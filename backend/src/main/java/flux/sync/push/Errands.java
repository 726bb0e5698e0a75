package flux.sync.push;

import static java.util.Objects.requireNonNull;

import flux.platform.db.Database;
import flux.sync.Books;
import flux.sync.Errand;
import flux.sync.ErrandSlips;
import flux.sync.Handlers;
import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;

/** Runs errands: at once for the push that left them, and on a regular round for any that were left undone. */
@Singleton
class Errands {
    private static final Logger LOG = Logger.getLogger(Errands.class);
    private static final Duration BETWEEN_ROUNDS = Duration.ofSeconds(15);

    /** Each transaction holds the branch's lock, and tills get their turn in between. */
    private static final int PER_TRANSACTION = 25;

    private record Kind(UUID locationId, String name) {}

    private final Database database;
    private final Handlers handlers;
    private final Map<String, Errand> byName;
    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();

    Errands(Database database, Handlers handlers, Instance<Errand> all) {
        this.database = database;
        this.handlers = handlers;
        byName = all.stream().collect(Collectors.toMap(Errand::name, errand -> errand));
    }

    void start(@Observes StartupEvent starting) {
        var unused = clock.scheduleWithFixedDelay(this::makeRound, 0, BETWEEN_ROUNDS.toSeconds(), TimeUnit.SECONDS);
    }

    void stop(@Observes ShutdownDelayInitiatedEvent stopping) {
        clock.shutdown();
    }

    /** Runs these, and whatever they leave in turn. One that fails stays for the next round. */
    void finish(List<ErrandSlips.Slip> slips) {
        var waiting = slips;
        while (!waiting.isEmpty()) {
            var next = new ArrayList<ErrandSlips.Slip>();
            waiting.stream()
                    .collect(Collectors.groupingBy(
                            slip -> new Kind(slip.locationId(), slip.name()), LinkedHashMap::new, Collectors.toList()))
                    .forEach((kind, alike) -> {
                        for (int from = 0; from < alike.size() && !clock.isShutdown(); from += PER_TRANSACTION) {
                            next.addAll(run(kind, alike.subList(from, Math.min(alike.size(), from + PER_TRANSACTION))));
                        }
                    });
            waiting = next;
        }
    }

    private List<ErrandSlips.Slip> run(Kind kind, List<ErrandSlips.Slip> slips) {
        try {
            return Books.withLocks(
                    kind.locationId(),
                    locks -> database.onErrand(kind.locationId(), transaction -> {
                        transaction.lock(locks);
                        var books = new Books(transaction, handlers, Instant.now());
                        requireNonNull(byName.get(kind.name()))
                                .work()
                                .accept(books, books.errands().claim(slips));
                        books.write();
                        return books.errands().written();
                    }));
        } catch (RuntimeException failure) {
            LOG.warn("The errand " + kind.name() + " failed, and will be tried again", failure);
            return List.of();
        }
    }

    private void makeRound() {
        try {
            finish(database.atGate(transaction ->
                    transaction.list(ErrandSlips.Slip.class, "select * from errands where not done limit 50000")));
        } catch (RuntimeException failure) {
            LOG.debug("Could not look for errands", failure);
        }
    }
}
