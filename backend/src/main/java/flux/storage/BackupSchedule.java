package flux.storage;

import flux.platform.Settings;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;

/** Takes the daily backup when it is due. It begins once the server has migrated, so none is taken halfway through. */
@Singleton
class BackupSchedule {
    private static final Duration LOOK_EVERY = Duration.ofMinutes(10);

    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();

    void begin(@Observes StartupEvent starting, Settings settings, Handover.Opened store) {
        if (settings.dailyBackups()) {
            Chore.repeat(
                    timer,
                    LOOK_EVERY,
                    "take the daily backup",
                    () -> DailyBackups.takeIfDue(store.logins(), store.folder(), Instant.now()));
        }
    }

    void end(@Observes ShutdownEvent stopping) {
        timer.shutdown();
    }
}
