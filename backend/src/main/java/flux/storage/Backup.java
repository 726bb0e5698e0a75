package flux.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import flux.platform.json.Json;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.postgresql.PGConnection;

/** A backup is a ZIP file: each table in PostgreSQL's COPY text format, all from one snapshot, and a manifest. */
public final class Backup {
    static final String MANIFEST = "manifest.json";
    static final int FORMAT = 1;

    record Manifest(int format, int schemaVersion, Instant takenAt, Map<String, Long> rows) {}

    private Backup() {}

    public static void write(Logins logins, Path file) throws IOException, SQLException {
        if (Files.exists(file)) {
            throw new CannotProceed(file + " already exists, and a backup never replaces a file.");
        }
        if (!Files.isDirectory(requireNonNull(file.toAbsolutePath().getParent()))) {
            throw new CannotProceed(
                    "There is no folder " + file.toAbsolutePath().getParent() + " to write the backup in.");
        }
        int version = Schema.versionOf(logins).orElseThrow(() -> new CannotProceed("This database holds no shop."));
        var draft = PrivateFiles.draftOf(file);
        try (var connection = logins.owner().connect()) {
            try (var zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)))) {
                zip.setLevel(Deflater.BEST_SPEED);
                var manifest = new Manifest(FORMAT, version, Instant.now(), copyTables(connection, zip));
                zip.putNextEntry(new ZipEntry(MANIFEST));
                zip.write(Json.tree(manifest).toString().getBytes(UTF_8));
            }
            PrivateFiles.putInPlace(draft, file);
            Login.execute(connection, "update flux.installation set last_backup_at = now()");
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    static String entryOf(String table) {
        return "tables/" + table + ".tsv";
    }

    private static Map<String, Long> copyTables(Connection connection, ZipOutputStream zip)
            throws IOException, SQLException {
        connection.setAutoCommit(false);
        Login.execute(connection, "set transaction isolation level repeatable read, read only");
        var copier = connection.unwrap(PGConnection.class).getCopyAPI();
        var rows = new LinkedHashMap<String, Long>();
        for (var table : Schema.tables(connection)) {
            zip.putNextEntry(new ZipEntry(entryOf(table)));
            var buffered = new BufferedOutputStream(zip, 1 << 16);
            rows.put(table, copier.copyOut("copy (select * from flux." + table + ") to stdout", buffered));
            buffered.flush();
        }
        connection.setAutoCommit(true);
        return rows;
    }
}
