package flux.backups;

import flux.backups.files.Backup;
import flux.backups.files.DailyBackups;
import flux.storage.Handover;
import flux.storage.PrivateFiles;
import flux.storage.Schema;
import io.quarkus.flyway.FlywayConfigurationCustomizer;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Instant;
import org.flywaydb.core.api.configuration.FluentConfiguration;

/** Quarkus migrates as the server starts. This gives it Flux's schema, and a backup to take first. */
@Singleton
class UpgradeAtStart implements FlywayConfigurationCustomizer {
    private final Handover.Opened store;

    UpgradeAtStart(Handover.Opened store) {
        this.store = store;
    }

    @Override
    public void customize(FluentConfiguration flyway) {
        Schema.forUpgrade(Schema.describeTo(flyway), this::backUp);
    }

    private void backUp() throws IOException, SQLException {
        var file = PrivateFiles.createFolder(DailyBackups.folderOf(store.folder()))
                .resolve("before-upgrade-" + Backup.stamp(Instant.now()) + ".zip");
        Backup.write(store.logins(), file);
        System.out.println("Backed up to " + file + " before upgrading the database.");
    }
}
