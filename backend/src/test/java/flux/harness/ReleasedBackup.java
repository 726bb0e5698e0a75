package flux.harness;

import flux.backups.files.Restore;
import flux.storage.Store;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.SQLException;
import java.util.UUID;

/** A copy of the backup that version 1.0.0 made, to which a test adds rows as that version would have written them. */
public final class ReleasedBackup {
    public static final String MAIN = "01a290d3-2014-7000-be09-9f8b7c7a7ab8";
    public static final String QUAY = "01a290d3-2129-7000-8182-46f64439b767";

    public final Path file = Server.scratchFolder().resolve("shop.zip");

    public ReleasedBackup() throws IOException {
        Files.copy(Path.of("../fixtures/1.0.0/backup.zip"), file);
    }

    /** Each row from its third column on. */
    public void add(String branch, String table, String... rows) throws IOException {
        try (var backup = FileSystems.newFileSystem(file)) {
            var entry = backup.getPath("tables/" + table + ".tsv");
            for (var row : rows) {
                var line = String.join("|", branch, UUID.randomUUID().toString(), row);
                Files.writeString(entry, line.replace('|', '\t') + "\n", StandardOpenOption.APPEND);
            }
            var manifest = backup.getPath("manifest.json");
            int count = Files.readAllLines(entry).size();
            Files.writeString(
                    manifest, Files.readString(manifest).replaceFirst("(\"" + table + "\":)[0-9]+", "$1" + count));
        }
    }

    /** A new data folder that holds it. */
    public Path restore() throws IOException, SQLException {
        var folder = DataFolders.empty();
        try (var store = Store.own(folder)) {
            Restore.check(file).into(store.logins());
        }
        return folder;
    }
}
