package flux.sharing;

import flux.platform.Problem;
import flux.platform.db.Database;
import flux.platform.db.Transaction;
import flux.protocol.InvalidField;
import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;

/** Takes changes to their branches, oldest first: at once, and on a regular round for any that were cut short. */
@Singleton
class Courier {
    private static final Logger LOG = Logger.getLogger(Courier.class);
    private static final Duration BETWEEN_ROUNDS = Duration.ofSeconds(15);

    /** Leaves most of the pool's connections to the tills. */
    private static final int BRANCHES_AT_ONCE = 3;

    private final Database database;
    private final Instance<SharedChange<?>> kinds;
    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
    private final ExecutorService vans = Executors.newFixedThreadPool(BRANCHES_AT_ONCE);

    /** Only saves work. It is the receipts that keep two nodes from applying a parcel twice. */
    private final ReentrantLock turn = new ReentrantLock(true);

    Courier(Database database, Instance<SharedChange<?>> kinds) {
        this.database = database;
        this.kinds = kinds;
    }

    void start(@Observes StartupEvent starting) {
        var unused = clock.scheduleWithFixedDelay(this::deliverAll, 0, BETWEEN_ROUNDS.toSeconds(), TimeUnit.SECONDS);
    }

    void stop(@Observes ShutdownDelayInitiatedEvent stopping) {
        clock.shutdown();
        vans.shutdown();
    }

    SharedChange<?> kindOf(Delivery delivery) {
        return kinds.stream()
                .filter(kind -> kind.name().equals(delivery.kind()))
                .findFirst()
                .orElseThrow();
    }

    /** What fails stays for the next round, and later changes to that branch wait behind it. */
    void deliverAll() {
        turn.lock();
        try {
            var stuck = ConcurrentHashMap.<UUID>newKeySet();
            Delivery.unfinished(database).stream()
                    .filter(delivery -> !delivery.hasArrived())
                    .collect(Collectors.groupingBy(Delivery::changeId, LinkedHashMap::new, Collectors.toList()))
                    .values()
                    .forEach(change -> deliver(change, stuck));
        } catch (RuntimeException failure) {
            LOG.debug("Could not look for changes to deliver", failure);
        } finally {
            turn.unlock();
        }
    }

    private void deliver(List<Delivery> change, Set<UUID> stuck) {
        var first = change.get(0);
        var snags = new ConcurrentHashMap<UUID, Integer>();
        try {
            var kind = kindOf(first);
            for (int position = 0;
                    position < first.parcels() && !open(change, stuck).isEmpty();
                    position++) {
                var parcel = fetch(kind, first, position);
                if (parcel.isEmpty()) {
                    return;
                }
                var trips = open(change, stuck).stream()
                        .map(delivery ->
                                CompletableFuture.runAsync(() -> drive(delivery, parcel.get(), snags, stuck), vans))
                        .toList();
                trips.forEach(CompletableFuture::join);
            }
            settle(open(change, stuck), snags);
        } catch (RuntimeException failure) {
            warn(first, failure);
            change.forEach(delivery -> stuck.add(delivery.toId()));
        }
    }

    private static List<Delivery> open(List<Delivery> change, Set<UUID> stuck) {
        return change.stream()
                .filter(delivery -> !stuck.contains(delivery.toId()))
                .toList();
    }

    private <E extends Record> Optional<Parcel<E>> fetch(SharedChange<E> kind, Delivery delivery, int position) {
        return database.inBranch(
                delivery.maker(),
                delivery.locationId(),
                origin -> Parcel.read(origin, kind, delivery.changeId(), position)
                        .map(parcel -> parcel.unpacked(origin)));
    }

    private void drive(Delivery delivery, Parcel<?> parcel, Map<UUID, Integer> snags, Set<UUID> stuck) {
        try {
            snags.merge(delivery.id(), hand(delivery, parcel).snags().size(), Integer::sum);
        } catch (RuntimeException failure) {
            warn(delivery, failure);
            stuck.add(delivery.toId());
        }
    }

    private <E extends Record> Receipts.Receipt hand(Delivery delivery, Parcel<E> parcel) {
        try {
            return once(delivery, parcel, transaction -> {
                var visit = new Visit<>(transaction, delivery, parcel);
                parcel.kind().apply(visit, parcel.entries());
                return visit.snags();
            });
        } catch (Problem refusal) {
            return once(
                    delivery,
                    parcel,
                    transaction -> parcel.refusedWhole(refusal.detail().code()));
        } catch (InvalidField refusal) {
            return once(delivery, parcel, transaction -> parcel.refusedWhole("invalid"));
        }
    }

    private Receipts.Receipt once(Delivery delivery, Parcel<?> parcel, Function<Transaction, List<Snag>> work) {
        return database.inBranch(
                delivery.maker(),
                delivery.toId(),
                transaction -> Receipts.find(transaction, delivery.changeId(), parcel.position())
                        .orElseGet(() -> Receipts.write(
                                transaction, delivery.changeId(), parcel.position(), work.apply(transaction))));
    }

    private void settle(List<Delivery> arrived, Map<UUID, Integer> snags) {
        if (arrived.isEmpty()) {
            return;
        }
        database.inBranch(arrived.get(0).maker(), arrived.get(0).locationId(), origin -> {
            origin.lock();
            for (var delivery : arrived) {
                int count = snags.getOrDefault(delivery.id(), 0);
                if (count == 0) {
                    delivery.forget(origin);
                } else {
                    delivery.noteSnags(origin, count);
                }
            }
            return arrived;
        });
    }

    private void warn(Delivery delivery, RuntimeException failure) {
        if (!vans.isShutdown()) {
            LOG.warn("A change of the kind " + delivery.kind() + " failed, and will be tried again", failure);
        }
    }
}
