package flux.backups.files;

import flux.platform.Settings;
import flux.platform.json.TextValues;
import flux.storage.Logins;
import flux.storage.PrivateFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;

/** Keeps a backup of each of the last few days, in {@code FLUX_BACKUP_DIR} or else in the data folder. */
public final class DailyBackups {
    private static final int USUALLY_KEPT = 14;
    private static final String PREFIX = "daily-";

    private DailyBackups() {}

    /** A hosted database has its host's. */
    public static boolean areOn(Settings settings) {
        return settings.embedded() && kept() > 0;
    }

    public static Path folderOf(Path dataFolder) {
        var given = System.getenv("FLUX_BACKUP_DIR");
        return given == null ? dataFolder.resolve("backups") : Path.of(given);
    }

    public static void takeIfDue(Logins logins, Path dataFolder, Instant now) throws IOException, SQLException {
        var folder = PrivateFiles.createFolder(folderOf(dataFolder));
        List<String> latestFirst;
        try (var files = Files.list(folder)) {
            // One from the future was made under a wrong clock, and must not hold up the rest.
            latestFirst = files.map(file -> file.getFileName().toString())
                    .filter(name -> name.startsWith(PREFIX) && name.compareTo(nameAt(now)) <= 0)
                    .sorted(Comparator.reverseOrder())
                    .toList();
        }
        if (!latestFirst.isEmpty() && latestFirst.get(0).compareTo(nameAt(now.minus(Duration.ofDays(1)))) > 0) {
            return;
        }
        PrivateFiles.sweepDrafts(folder);
        Backup.write(logins, folder.resolve(nameAt(now)), DiskRoom::sparingly);
        for (var old : latestFirst.stream().skip(kept() - 1L).toList()) {
            Files.delete(folder.resolve(old));
        }
    }

    private static int kept() {
        var given = System.getenv("FLUX_BACKUPS_KEPT");
        return given == null ? USUALLY_KEPT : TextValues.parse("FLUX_BACKUPS_KEPT", given, Integer.class);
    }

    private static String nameAt(Instant time) {
        return PREFIX + Backup.stamp(time) + ".zip";
    }
}
