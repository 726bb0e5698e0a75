package flux.backups.offsite;

import flux.audit.AuditLog;
import flux.backups.files.Backup;
import flux.backups.files.DiskRoom;
import flux.backups.files.Scratch;
import flux.backups.files.Setback;
import flux.platform.Person;
import flux.platform.Problem;
import flux.platform.Secrets;
import flux.platform.db.Database;
import flux.platform.db.Installation;
import flux.platform.db.Transaction;
import flux.platform.json.Json;
import flux.storage.Handover;
import flux.storage.Login;
import flux.storage.Logins;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Sends an encrypted copy of the backup to the Owner's store each day, from whichever node gets there first. */
@Singleton
public class OffSite {
    /** The lock lasts as long as its transaction, so a node that dies holds nobody up. */
    private static final String TAKE_TURN = "select 1 where pg_try_advisory_xact_lock(hashtext('flux off-site copy'))";

    private static final Logger LOG = Logger.getLogger(OffSite.class);

    /** All but the store's secret. {@code copies} are newest first. */
    public record OffSiteState(
            String endpoint,
            String region,
            String bucket,
            String folder,
            String accessKeyId,
            String publicKey,
            List<OffSiteCopy> copies,
            Setback.@Nullable BackupFailure failure) {}

    private final Database database;
    private final Installation installation;
    private final Logins logins;
    private final Scratch scratch;

    OffSite(Database database, Installation installation, Handover.Opened store, Scratch scratch) {
        this.database = database;
        this.installation = installation;
        this.logins = store.logins();
        this.scratch = scratch;
    }

    public Optional<OffSiteState> state() {
        return standing().map(standing -> {
            var store = standing.destination();
            return new OffSiteState(
                    store.endpoint(),
                    store.region(),
                    store.bucket(),
                    store.folder(),
                    store.accessKeyId(),
                    store.publicKey(),
                    standing.copies(),
                    standing.failure());
        });
    }

    /** A store that does not work is refused, and the former one stays. */
    public OffSiteState set(Person owner, OffSiteInput input) {
        var before = standing();
        var destination = input.toDestination(before.map(Standing::destination).orElse(null));
        Bucket.tryOut(destination);
        boolean isSamePlace = before.filter(was -> was.destination().address().equals(destination.address()))
                .isPresent();
        database.atGate(transaction -> {
            audit(transaction, owner, "backup.off_site", destination);
            return transaction.execute("""
                    insert into off_site (destination, copies) values (?, '[]')
                    on conflict (singleton) do update
                    set destination = excluded.destination, failure = null,
                        copies = case when ? then off_site.copies else excluded.copies end
                    """, Json.toStored(destination), isSamePlace);
        });
        return state().orElseThrow(OffSite::noStore);
    }

    public void stop(Person owner) {
        standing()
                .ifPresent(standing -> database.atGate(transaction -> {
                    audit(transaction, owner, "backup.off_site_stop", standing.destination());
                    return transaction.execute("delete from off_site");
                }));
    }

    public OffSiteCopy copyNow(Person owner) throws SQLException {
        try (var turn = logins.owner().connect()) {
            if (!takeTurn(turn)) {
                throw new Setback(Setback.Cause.COPY_RUNNING, "A copy is being sent already.");
            }
            var standing = standing().orElseThrow(OffSite::noStore);
            database.atGate(transaction -> audit(transaction, owner, "backup.copy", standing.destination()));
            try {
                return copy(standing);
            } catch (Setback setback) {
                LOG.warn("Flux could not send the off-site copy", setback);
                throw setback;
            }
        }
    }

    public void copyIfDue() throws SQLException {
        if (!installation.isSetUp() || standingIfDue().isEmpty()) {
            return;
        }
        try (var turn = logins.owner().connect()) {
            if (takeTurn(turn)) {
                // Another node may have finished in the meantime.
                standingIfDue().ifPresent(this::copy);
            }
        }
    }

    private OffSiteCopy copy(Standing standing) {
        var destination = standing.destination();
        var bucket = new Bucket(destination);
        try {
            var copy = send(bucket, destination.publicKey());
            var copies = new ArrayList<>(standing.copies());
            copies.add(0, copy);
            // Only now that a newer one has been read back.
            for (var old : OffSiteCopy.outdated(copies)) {
                if (bucket.delete(old.name())) {
                    copies.remove(old);
                }
            }
            note(destination, copies, null);
            Backup.noteTaken(logins);
            return copy;
        } catch (IOException | SQLException | RuntimeException failure) {
            var setback = Setback.of(failure);
            note(destination, standing.copies(), setback.at(Instant.now()));
            throw setback;
        }
    }

    /** By way of a file, so that a slow line does not hold the database's snapshot open. */
    private OffSiteCopy send(Bucket bucket, String publicKey) throws IOException, SQLException {
        var now = Instant.now();
        // The random part keeps two shops in one folder from ever writing the same name.
        var name = "flux-" + Backup.stamp(now) + "-" + Secrets.random(4) + ".zip.age";
        var file = scratch.newFile();
        try {
            Backup.fill(logins, file, DiskRoom::sparingly);
            return new OffSiteCopy(name, now, bucket.send(file, name), publicKey, installation.epoch());
        } finally {
            Files.deleteIfExists(file);
        }
    }

    /** Unless the Owner has named another store meanwhile. */
    private void note(Destination destination, List<OffSiteCopy> copies, Setback.@Nullable BackupFailure failure) {
        database.atGate(transaction -> transaction.execute(
                "update off_site set copies = ?, failure = ? where destination = ?",
                Json.toStored(copies),
                failure == null ? null : Json.toStored(failure),
                Json.toStored(destination)));
    }

    private Optional<Standing> standing() {
        return database.atGate(transaction -> transaction.find(Standing.class, "select * from off_site"))
                .map(standing -> standing.asSeenIn(installation.epoch()));
    }

    private Optional<Standing> standingIfDue() {
        return standing().filter(standing -> standing.isDue(Instant.now()));
    }

    private static boolean takeTurn(Connection connection) throws SQLException {
        connection.setAutoCommit(false);
        return !Login.column(connection, TAKE_TURN).isEmpty();
    }

    private static AuditLog.AuditEntry audit(Transaction transaction, Person owner, String kind, Destination store) {
        var entry = AuditLog.entry(owner, kind, null, store.address(), Map.of("publicKey", store.publicKey()));
        AuditLog.write(transaction, entry);
        return entry;
    }

    private static Problem noStore() {
        return Problem.notFound("off-site storage");
    }
}
