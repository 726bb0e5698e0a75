package flux.backups.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import flux.platform.json.Json;
import flux.protocol.InvalidField;
import flux.storage.CannotProceed;
import flux.storage.Login;
import flux.storage.Logins;
import flux.storage.PrivateFiles;
import flux.storage.Schema;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.postgresql.PGConnection;

/** A backup is a ZIP file: each table in PostgreSQL's COPY text format, all from one snapshot, and a manifest. */
public final class Backup {
    static final int FORMAT = 1;

    private static final String MANIFEST = "manifest.json";
    private static final int MOST_MANIFEST_BYTES = 1 << 20;
    private static final int BUFFER_BYTES = 1 << 16;
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuu-MM-dd-HHmmss", Locale.ROOT).withZone(ZoneOffset.UTC);

    record Manifest(int format, int schemaVersion, Instant takenAt, Map<String, Long> rows) {}

    /** Opens the draft of a backup's file. */
    public interface Opener {
        OutputStream open(Path draft) throws IOException;
    }

    private Backup() {}

    /** For a file's name, which then sorts by time. */
    public static String stamp(Instant time) {
        return STAMP.format(time);
    }

    public static void write(Logins logins, Path file) throws IOException, SQLException {
        write(logins, file, Files::newOutputStream);
    }

    /** The file appears only once it has been read back whole. */
    static void write(Logins logins, Path file, Opener opener) throws IOException, SQLException {
        if (Files.exists(file)) {
            throw new CannotProceed(file + " already exists, and a backup never replaces a file.");
        }
        if (!Files.isDirectory(requireNonNull(file.toAbsolutePath().getParent()))) {
            throw new CannotProceed(
                    "There is no folder " + file.toAbsolutePath().getParent() + " to write the backup in.");
        }
        var draft = PrivateFiles.draftOf(file);
        try {
            fill(logins, draft, opener);
            PrivateFiles.putInPlace(draft, file);
        } finally {
            Files.deleteIfExists(draft);
        }
        noteTaken(logins);
    }

    /** Writes into a draft, and reads it back. */
    public static void fill(Logins logins, Path draft, Opener opener) throws IOException, SQLException {
        try (var output = opener.open(draft)) {
            stream(logins, output);
        }
        check(draft);
    }

    /** In constant memory. One that fails part of the way gets no ZIP directory, so nothing takes it for whole. */
    public static void stream(Logins logins, OutputStream output) throws IOException, SQLException {
        int version = Schema.versionOf(logins).orElseThrow(() -> new CannotProceed("This database holds no shop."));
        try (var connection = logins.owner().connect()) {
            var zip = new ZipOutputStream(new BufferedOutputStream(output, BUFFER_BYTES));
            zip.setLevel(Deflater.BEST_SPEED);
            var manifest = new Manifest(FORMAT, version, Instant.now(), copyTables(connection, zip));
            zip.putNextEntry(new ZipEntry(MANIFEST));
            zip.write(Json.tree(manifest).toString().getBytes(UTF_8));
            zip.close();
        }
    }

    public static void noteTaken(Logins logins) throws SQLException {
        try (var connection = logins.owner().connect()) {
            Login.execute(connection, "update flux.installation set last_backup_at = now()");
        }
    }

    /** Reads the whole file against its checksums. */
    static Manifest check(Path file) {
        try (var zip = new ZipFile(file.toFile())) {
            var manifest = open(zip, MANIFEST).readNBytes(MOST_MANIFEST_BYTES);
            for (var entry : Collections.list(zip.entries())) {
                try (var content = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                    content.transferTo(OutputStream.nullOutputStream());
                    if (content.getChecksum().getValue() != entry.getCrc()) {
                        throw damaged();
                    }
                }
            }
            if (Json.WIRE.readTree(manifest) instanceof ObjectNode fields) {
                return Json.read(fields, Manifest.class);
            }
            throw damaged();
        } catch (IOException | InvalidField unreadable) {
            throw damaged();
        }
    }

    static InputStream open(ZipFile zip, String name) throws IOException {
        var entry = zip.getEntry(name);
        if (entry == null) {
            throw damaged();
        }
        return zip.getInputStream(entry);
    }

    static Setback damaged() {
        return new Setback(Setback.Cause.BACKUP_DAMAGED, "The file is damaged, or is not a Flux backup.");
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
            var buffered = new BufferedOutputStream(zip, BUFFER_BYTES);
            rows.put(table, copier.copyOut("copy (select * from flux." + table + ") to stdout", buffered));
            buffered.flush();
        }
        connection.setAutoCommit(true);
        return rows;
    }
}
