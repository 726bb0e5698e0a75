package flux.backups;

import flux.audit.AuditLog;
import flux.backups.files.Age;
import flux.backups.files.Backup;
import flux.backups.files.DailyBackups;
import flux.backups.files.DiskRoom;
import flux.backups.files.Setback;
import flux.backups.offsite.OffSite;
import flux.backups.offsite.OffSiteCopy;
import flux.backups.offsite.OffSiteInput;
import flux.platform.Settings;
import flux.platform.db.Database;
import flux.platform.db.DatabaseFailure;
import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.protocol.access.Capability;
import flux.storage.Handover;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/backup")
public class BackupRoutes {
    /** Each holds a connection and a snapshot for as long as its reader takes. */
    private static final int DOWNLOADS_AT_ONCE = 2;

    /** {@code disks} are those of the data folder and of the daily backups. A hosted database has neither. */
    public record BackupState(
            Setback.@Nullable BackupFailure dailyFailure,
            List<DiskRoom> disks,
            OffSite.@Nullable OffSiteState offSite) {}

    private final Access access;
    private final Handover.Opened store;
    private final Settings settings;
    private final BackupSchedule schedule;
    private final OffSite offSite;
    private final Semaphore downloads = new Semaphore(DOWNLOADS_AT_ONCE, true);

    BackupRoutes(Access access, Handover.Opened store, Settings settings, BackupSchedule schedule, OffSite offSite) {
        this.access = access;
        this.store = store;
        this.settings = settings;
        this.schedule = schedule;
        this.offSite = offSite;
    }

    @GET
    @Needs(value = Capability.MANAGE_INTEGRATIONS, to = "Download a backup of the whole shop, not encrypted")
    public Response download() {
        var name = "flux-" + Backup.stamp(Instant.now()) + ".zip";
        var entry = AuditLog.entry(access.user().person(), "backup.download", null, name, null);
        access.inBranch(Database.HEAD_OFFICE, transaction -> {
            AuditLog.write(transaction, entry);
            return entry;
        });
        StreamingOutput body = this::stream;
        return Response.ok(body, "application/zip")
                .header("Content-Disposition", "attachment; filename=\"" + name + "\"")
                .build();
    }

    @GET
    @Path("/state")
    @Needs(value = Capability.MANAGE_INTEGRATIONS, to = "Read how the backups, the off-site copies and the disk stand")
    public BackupState state() {
        return new BackupState(schedule.dailyFailure(), disks(), offSite.state().orElse(null));
    }

    @POST
    @Path("/key")
    @Needs(value = Capability.MANAGE_INTEGRATIONS, to = "Make a pair of age keys, of which Flux keeps neither")
    public Age.BackupKey makeKey() {
        return Age.newKey();
    }

    @PUT
    @Path("/off-site")
    @Needs(value = Capability.MANAGE_INTEGRATIONS, to = "Try S3 storage and, if it works, send copies there daily")
    public OffSite.OffSiteState setOffSite(OffSiteInput input) {
        return offSite.set(access.user().person(), input);
    }

    @DELETE
    @Path("/off-site")
    @Needs(value = Capability.MANAGE_INTEGRATIONS, to = "Stop sending copies, and leave those that are there")
    public void stopOffSite() {
        offSite.stop(access.user().person());
    }

    @POST
    @Path("/off-site/copies")
    @ResponseStatus(201)
    @Needs(value = Capability.MANAGE_INTEGRATIONS, to = "Send an encrypted copy now, and read it back")
    public OffSiteCopy copyNow() throws SQLException {
        return offSite.copyNow(access.user().person());
    }

    private void stream(OutputStream output) throws IOException {
        downloads.acquireUninterruptibly();
        try {
            Backup.stream(store.logins(), output);
            Backup.noteTaken(store.logins());
        } catch (SQLException failure) {
            throw new DatabaseFailure(failure);
        } finally {
            downloads.release();
        }
    }

    private List<DiskRoom> disks() {
        if (!settings.embedded()) {
            return List.of();
        }
        var data = DiskRoom.of(store.folder());
        var backups = DiskRoom.of(DailyBackups.folderOf(store.folder()));
        boolean isAnotherDisk = backups.totalBytes() > 0 && backups.totalBytes() != data.totalBytes();
        return isAnotherDisk ? List.of(data, backups) : List.of(data);
    }
}
