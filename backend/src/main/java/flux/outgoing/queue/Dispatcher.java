package flux.outgoing.queue;

import static java.util.Objects.requireNonNull;

import flux.platform.db.DatabaseFailure;
import flux.platform.db.Installation;
import flux.sync.Listener;
import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/**
 * Sends what is due. Each listener has a lane, which takes one message at a time on a thread of its own, so a slow
 * receiver holds up only itself. No push waits for any of this.
 */
@Singleton
class Dispatcher {
    private static final Logger LOG = Logger.getLogger(Dispatcher.class);
    private static final Duration POLL = Duration.ofMillis(500);
    private static final Duration BETWEEN_TIDYING = Duration.ofMinutes(10);
    private static final int LANES_PER_CHANNEL = 64;

    /** After this a lane goes to the back, in case others are waiting for a thread. */
    private static final Duration TURN = Duration.ofSeconds(10);

    private record Fleet(Carrier carrier, ExecutorService threads) {}

    private final Messages messages;
    private final Installation installation;
    private final Map<Listener.Channel, Fleet> fleets = new EnumMap<>(Listener.Channel.class);
    private final Set<Messages.Lane> open = ConcurrentHashMap.newKeySet();
    private final ScheduledExecutorService clock = Executors.newScheduledThreadPool(2);

    Dispatcher(Messages messages, Installation installation, Instance<Carrier> carriers) {
        this.messages = messages;
        this.installation = installation;
        for (var carrier : carriers) {
            var threads = new ThreadPoolExecutor(
                    LANES_PER_CHANNEL, LANES_PER_CHANNEL, 1, TimeUnit.MINUTES, new LinkedBlockingQueue<>());
            threads.allowCoreThreadTimeOut(true);
            fleets.put(carrier.channel(), new Fleet(carrier, threads));
        }
    }

    void start(@Observes StartupEvent starting) {
        repeat(POLL, "look for messages to send", this::openLanes);
        repeat(BETWEEN_TIDYING, "tidy the log of messages", this::tidy);
    }

    void stop(@Observes ShutdownDelayInitiatedEvent stopping) {
        clock.shutdown();
        fleets.values().forEach(fleet -> fleet.threads().shutdown());
    }

    private void openLanes() {
        for (var lane : messages.lanesWithWork()) {
            var fleet = requireNonNull(fleets.get(lane.channel()));
            // Messages may have just come in a backup. Asking makes this node sign them with that shop's key.
            if (installation.isSetUp() && open.add(lane)) {
                fleet.threads().execute(() -> {
                    guarded("send a message", () -> work(lane, fleet.carrier()));
                    open.remove(lane);
                });
            }
        }
    }

    private void work(Messages.Lane lane, Carrier carrier) {
        var end = Instant.now().plus(TURN);
        while (Instant.now().isBefore(end) && !clock.isShutdown()) {
            var message = messages.claim(lane).orElse(null);
            if (message == null) {
                return;
            }
            var attempt = carrier.deliver(message);
            messages.settle(message, attempt, carrier.backoff().after(message.attempts(), attempt));
        }
    }

    private void tidy() {
        messages.forgetOld();
        messages.shedOverflow();
        fleets.values().forEach(fleet -> fleet.carrier().tidy());
    }

    private void repeat(Duration every, String purpose, Runnable chore) {
        var unused =
                clock.scheduleWithFixedDelay(() -> guarded(purpose, chore), 0, every.toMillis(), TimeUnit.MILLISECONDS);
    }

    private void guarded(String purpose, Runnable chore) {
        try {
            chore.run();
        } catch (RuntimeException failure) {
            boolean expected = clock.isShutdown() || DatabaseFailure.isPassing(failure);
            LOG.log(expected ? Logger.Level.DEBUG : Logger.Level.WARN, "Flux could not " + purpose, failure);
        }
    }
}
