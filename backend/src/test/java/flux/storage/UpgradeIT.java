package flux.storage;

import static org.assertj.core.api.Assertions.assertThat;

import flux.harness.Server;
import org.junit.jupiter.api.Test;

class UpgradeIT {
    @Test
    void anUpgradeBacksUpBeforeItMigratesAndThatBackupRestores() throws Exception {
        var folder = Server.scratchFolder();
        int latest;
        try (var store = Store.own(folder)) {
            latest = Schema.latestVersion(store.logins());
            Schema.createAt(store.logins(), latest - 1);
        }

        try (var server = Server.start(folder)) {
            assertThat(server.output()).contains("before upgrading");
            assertThat(Schema.versionOf(server.logins())).contains(latest);
        }

        try (var restored = Store.own(Server.scratchFolder())) {
            Restore.check(folder.resolve("backups").toFile().listFiles()[0].toPath())
                    .into(restored.logins());
            assertThat(Schema.versionOf(restored.logins())).contains(latest);
        }
    }
}
