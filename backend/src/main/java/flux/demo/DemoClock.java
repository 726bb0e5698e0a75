package flux.demo;

import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/** Keeps the demo's customers coming while it runs. */
@Singleton
class DemoClock {
    private static final Logger LOG = Logger.getLogger(DemoClock.class);

    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();

    void everyMinute(Runnable round) {
        var unused = clock.scheduleWithFixedDelay(() -> attempt(round), 1, 1, TimeUnit.MINUTES);
    }

    /** A visitor may have changed anything, and that must never keep the demo from starting. */
    static void attempt(Runnable trade) {
        try {
            trade.run();
        } catch (RuntimeException failure) {
            LOG.warnf("The demo could not go on trading: %s", failure);
        }
    }

    void stop(@Observes ShutdownDelayInitiatedEvent stopping) {
        clock.shutdown();
    }
}
