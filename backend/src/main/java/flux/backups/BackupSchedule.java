package flux.backups;

import flux.backups.files.DailyBackups;
import flux.backups.files.Setback;
import flux.backups.offsite.OffSite;
import flux.platform.Settings;
import flux.platform.db.Installation;
import flux.storage.Chore;
import flux.storage.Handover;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Instant;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import org.jspecify.annotations.Nullable;

/** Takes the daily backup and sends the off-site copy when they are due. It begins once the server has migrated. */
@Singleton
class BackupSchedule {
    /** Two threads, so that a slow line never holds up the backup on the disk. */
    private final ScheduledExecutorService timer = Executors.newScheduledThreadPool(2);

    private final Handover.Opened store;
    private final Installation installation;

    /** In memory, since the database may be the very thing that cannot be written. */
    private volatile Setback.@Nullable BackupFailure dailyFailure;

    BackupSchedule(Handover.Opened store, Installation installation) {
        this.store = store;
        this.installation = installation;
    }

    void begin(@Observes StartupEvent starting, Settings settings, OffSite offSite) {
        if (DailyBackups.areOn(settings)) {
            Chore.repeat(timer, settings.backupRound(), "take the daily backup", this::takeDaily);
        }
        Chore.repeat(timer, settings.backupRound(), "send the off-site copy", offSite::copyIfDue);
    }

    void end(@Observes ShutdownEvent stopping) {
        timer.shutdown();
    }

    Setback.@Nullable BackupFailure dailyFailure() {
        return dailyFailure;
    }

    private void takeDaily() {
        try {
            if (installation.isSetUp()) {
                DailyBackups.takeIfDue(store.logins(), store.folder(), Instant.now());
            }
            dailyFailure = null;
        } catch (IOException | SQLException | RuntimeException failure) {
            var setback = Setback.of(failure);
            dailyFailure = setback.at(Instant.now());
            throw setback;
        }
    }
}
