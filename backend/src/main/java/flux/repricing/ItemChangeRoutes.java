package flux.repricing;

import flux.platform.db.Database;
import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.platform.http.Page;
import flux.protocol.access.Capability;
import flux.sharing.Reach;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/locations/{locationId}/item-changes")
public class ItemChangeRoutes {
    public record ChangeOutcomes(List<ChangeOutcome> branches) {}

    private final Access access;
    private final Database database;
    private final SharedItemChanges changes;
    private final SharedCancellations cancellations;

    ItemChangeRoutes(Access access, Database database, SharedItemChanges changes, SharedCancellations cancellations) {
        this.access = access;
        this.database = database;
        this.changes = changes;
        this.cancellations = cancellations;
    }

    @GET
    @Needs(value = Capability.MANAGE_ITEMS, to = "List the changes that are set for a time, soonest first")
    public Page<ComingChanges.ComingChange> coming(@RestPath UUID locationId) {
        return new Page<>(access.inBranch(locationId, ComingChanges::list), null);
    }

    @POST
    @Needs(value = Capability.MANAGE_ITEMS, to = "Change many items, now or at a set time")
    public ChangeOutcomes make(
            @RestPath UUID locationId,
            @RestQuery @Nullable Boolean dryRun,
            @RestQuery @Nullable Boolean everyBranch,
            ItemChangeInput input) {
        var scope = ChangeScope.of(database, access.user(), locationId, everyBranch, input.locationIds());
        return new ChangeOutcomes(
                Boolean.TRUE.equals(dryRun) ? changes.preview(scope, input) : changes.make(scope, input));
    }

    @DELETE
    @Path("/{id}")
    @Needs(value = Capability.MANAGE_ITEMS, to = "Cancel a coming change, or one item's part in it")
    public void cancel(
            @RestPath UUID locationId,
            @RestPath UUID id,
            @RestQuery @Nullable UUID itemId,
            @RestQuery @Nullable Boolean everyBranch) {
        cancellations.cancel(access.user(), locationId, Reach.of(everyBranch), id, itemId);
    }
}
