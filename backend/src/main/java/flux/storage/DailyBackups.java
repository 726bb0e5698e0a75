package flux.storage;

import flux.platform.json.TextValues;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Keeps a backup of each of the last few days, in {@code FLUX_BACKUP_DIR} or else in the data folder. */
final class DailyBackups {
    private static final int USUALLY_KEPT = 14;
    private static final String PREFIX = "daily-";
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuu-MM-dd-HHmmss", Locale.ROOT).withZone(ZoneOffset.UTC);

    private DailyBackups() {}

    static int kept() {
        var given = System.getenv("FLUX_BACKUPS_KEPT");
        return given == null ? USUALLY_KEPT : TextValues.parse("FLUX_BACKUPS_KEPT", given, Integer.class);
    }

    static Path folderOf(Path dataFolder) throws IOException {
        var given = System.getenv("FLUX_BACKUP_DIR");
        return PrivateFiles.createFolder(given == null ? dataFolder.resolve("backups") : Path.of(given));
    }

    static String stamp(Instant time) {
        return STAMP.format(time);
    }

    static void takeIfDue(Logins logins, Path dataFolder, Instant now) throws IOException, SQLException {
        var folder = folderOf(dataFolder);
        List<String> latestFirst;
        try (var files = Files.list(folder)) {
            latestFirst = files.map(file -> file.getFileName().toString())
                    .filter(name -> name.startsWith(PREFIX))
                    .sorted(Comparator.reverseOrder())
                    .toList();
        }
        if (!latestFirst.isEmpty() && latestFirst.get(0).compareTo(nameAt(now.minus(Duration.ofDays(1)))) > 0) {
            return;
        }
        Backup.write(logins, folder.resolve(nameAt(now)));
        for (var old : latestFirst.stream().skip(kept() - 1L).toList()) {
            Files.delete(folder.resolve(old));
        }
    }

    private static String nameAt(Instant time) {
        return PREFIX + stamp(time) + ".zip";
    }
}
