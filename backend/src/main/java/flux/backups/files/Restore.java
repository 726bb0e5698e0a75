package flux.backups.files;

import flux.storage.CannotProceed;
import flux.storage.Login;
import flux.storage.Logins;
import flux.storage.PrivateFiles;
import flux.storage.Schema;
import flux.storage.SchemaTransaction;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Collections;
import java.util.Set;
import java.util.zip.ZipFile;
import org.postgresql.PGConnection;

/** Loads a backup where there is no shop, and gives it a new epoch. It is one transaction, so a failure changes nothing. */
public final class Restore implements AutoCloseable {
    /** Data that does not fit its column, and rows that break a constraint. */
    private static final Set<String> BAD_ROWS = Set.of("22", "23");

    private final Path file;
    private final boolean isDecrypted;
    private final Backup.Manifest manifest;

    private Restore(Path file, boolean isDecrypted) {
        this.file = file;
        this.isDecrypted = isDecrypted;
        this.manifest = Backup.check(file);
        if (manifest.format() > Backup.FORMAT) {
            throw newer();
        }
    }

    /** Reads the whole file first, so that a damaged one is refused before anything is created. */
    public static Restore check(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new CannotProceed("There is no file " + file + ".");
        }
        return new Restore(file, false);
    }

    /** The same for a file that may be encrypted. Its plain copy lies in the scratch folder until this is closed. */
    public static Restore check(Path file, String key, Path scratch) throws IOException {
        if (!Files.isRegularFile(file) || !Age.isEncrypted(file)) {
            return check(file);
        }
        if (key.isBlank()) {
            throw new Setback(Setback.Cause.KEY_NEEDED, "This backup is encrypted, and needs its secret key.");
        }
        var plain = PrivateFiles.draftOf(scratch.resolve("backup.zip"));
        try {
            Age.decrypt(file, key, plain);
            return new Restore(plain, true);
        } catch (IOException | RuntimeException failure) {
            Files.delete(plain);
            throw failure;
        }
    }

    /** Into a database that Flux has never used. */
    public void into(Logins logins) throws IOException, SQLException {
        if (Schema.versionOf(logins).isPresent()) {
            throw new CannotProceed(
                    "There is already a shop here, and a restore never overwrites data, so use an empty folder or database.");
        }
        try (var transaction = new SchemaTransaction(logins)) {
            complete(transaction);
        }
    }

    /** In place of a Flux that is running but has no user. Says whether that was still so. */
    public boolean overEmpty(Logins logins) throws IOException, SQLException {
        if (manifest.rows().getOrDefault("users", 0L) == 0) {
            throw new Setback(Setback.Cause.BACKUP_EMPTY, "This backup is of a Flux that had not been set up.");
        }
        try (var transaction = new SchemaTransaction(logins)) {
            var connection = transaction.connection();
            // A first set-up begins by writing this table, so of the two only one goes ahead.
            Login.execute(connection, "lock table flux.installation");
            if (!Login.column(connection, "select 1 from flux.users limit 1").isEmpty()) {
                return false;
            }
            Login.execute(connection, "drop schema flux cascade");
            complete(transaction);
            return true;
        }
    }

    /** Builds the schema as it was when the backup was taken, and fills it. */
    public void load(SchemaTransaction transaction) throws IOException, SQLException {
        var known = transaction.knownVersions();
        if (!known.contains(manifest.schemaVersion())) {
            throw manifest.schemaVersion() > Collections.max(known) ? newer() : Backup.damaged();
        }
        transaction.createAt(manifest.schemaVersion());
        try (var zip = new ZipFile(file.toFile())) {
            copyTables(transaction.connection(), zip);
        } catch (SQLException failure) {
            if (BAD_ROWS.stream().anyMatch(String.valueOf(failure.getSQLState())::startsWith)) {
                throw Backup.damaged();
            }
            throw failure;
        }
    }

    @Override
    public void close() throws IOException {
        if (isDecrypted) {
            Files.deleteIfExists(file);
        }
    }

    private void complete(SchemaTransaction transaction) throws IOException, SQLException {
        load(transaction);
        transaction.upgrade();
        transaction.commit();
    }

    private void copyTables(Connection connection, ZipFile zip) throws IOException, SQLException {
        Login.execute(connection, "delete from flux.installation");
        var copier = connection.unwrap(PGConnection.class).getCopyAPI();
        for (var table : Schema.tables(connection)) {
            // COPY FROM is refused under row-level security. It is lifted for the owner alone, within this transaction.
            Login.execute(connection, "alter table flux." + table + " no force row level security");
            long rows = copier.copyIn("copy flux." + table + " from stdin", Backup.open(zip, Backup.entryOf(table)));
            if (rows != manifest.rows().getOrDefault(table, -1L)) {
                throw Backup.damaged();
            }
            Login.execute(connection, "alter table flux." + table + " force row level security; analyze flux." + table);
        }
        Login.execute(
                connection,
                "update flux.installation set epoch = gen_random_uuid(), last_backup_at = '" + manifest.takenAt()
                        + "'");
    }

    private static Setback newer() {
        return new Setback(
                Setback.Cause.BACKUP_NEWER,
                "The backup was written by a newer Flux, so restore it with that version or a later one.");
    }
}
