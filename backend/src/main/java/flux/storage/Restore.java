package flux.storage;

import flux.platform.json.Json;
import flux.protocol.InvalidField;
import flux.protocol.Require;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Collections;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipFile;
import org.postgresql.PGConnection;

/** Loads a backup into a database that Flux has never used, and gives it a new epoch. */
public final class Restore {
    private final Path file;
    private final Backup.Manifest manifest;

    private Restore(Path file, Backup.Manifest manifest) {
        this.file = file;
        this.manifest = manifest;
    }

    /** Reads the whole file first, so that a damaged one is refused before anything is created. */
    public static Restore check(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new CannotProceed("There is no file " + file + ".");
        }
        try (var zip = new ZipFile(file.toFile())) {
            for (var entry : Collections.list(zip.entries())) {
                try (var content = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                    content.transferTo(OutputStream.nullOutputStream());
                    Require.that(content.getChecksum().getValue() == entry.getCrc(), entry.getName(), "is damaged");
                }
            }
            var manifest = Json.read(Json.WIRE.readTree(open(zip, Backup.MANIFEST)), Backup.Manifest.class);
            if (manifest.format() > Backup.FORMAT) {
                throw newer(file);
            }
            return new Restore(file, manifest);
        } catch (IOException | InvalidField unreadable) {
            throw new CannotProceed(file + " is damaged, or is not a Flux backup.");
        }
    }

    public void into(Logins logins) throws IOException, SQLException {
        if (Schema.versionOf(logins).isPresent()) {
            throw new CannotProceed(
                    "There is already a shop here, and a restore never overwrites data, so use an empty folder or database.");
        }
        if (manifest.schemaVersion() > Schema.latestVersion(logins)) {
            throw newer(file);
        }
        Schema.createAt(logins, manifest.schemaVersion());
        try (var connection = logins.owner().connect();
                var zip = new ZipFile(file.toFile())) {
            try {
                load(connection, zip);
            } catch (IOException | SQLException | RuntimeException failure) {
                // The schema was made a moment ago and is empty. Without it, the restore can be tried again.
                connection.rollback();
                Login.execute(connection, "drop schema flux cascade");
                connection.commit();
                throw failure;
            }
        }
        Schema.upgrade(logins);
    }

    private void load(Connection connection, ZipFile zip) throws IOException, SQLException {
        connection.setAutoCommit(false);
        Login.execute(connection, "delete from flux.installation");
        var copier = connection.unwrap(PGConnection.class).getCopyAPI();
        for (var table : Schema.tables(connection)) {
            // COPY FROM is refused under row-level security. It is lifted for the owner alone, within this transaction.
            Login.execute(connection, "alter table flux." + table + " no force row level security");
            long rows = copier.copyIn("copy flux." + table + " from stdin", open(zip, Backup.entryOf(table)));
            if (rows != manifest.rows().getOrDefault(table, -1L)) {
                throw new CannotProceed(file + " is damaged: rows of " + table + " are missing.");
            }
            Login.execute(connection, "alter table flux." + table + " force row level security; analyze flux." + table);
        }
        Login.execute(
                connection,
                "update flux.installation set epoch = gen_random_uuid(), last_backup_at = '" + manifest.takenAt()
                        + "'");
        connection.commit();
    }

    private static InputStream open(ZipFile zip, String name) throws IOException {
        var entry = zip.getEntry(name);
        if (entry == null) {
            throw new CannotProceed(zip.getName() + " is not a whole Flux backup: it has no " + name + ".");
        }
        return zip.getInputStream(entry);
    }

    private static CannotProceed newer(Path file) {
        return new CannotProceed(
                file + " was written by a newer Flux, so restore it with that version or a later one.");
    }
}
