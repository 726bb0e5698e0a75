package flux.repricing;

import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.platform.http.Page;
import flux.protocol.access.Capability;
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

    ItemChangeRoutes(Access access) {
        this.access = access;
    }

    @GET
    @Needs(value = Capability.MANAGE_ITEMS, to = "List the changes that are set for a time, soonest first")
    public Page<ComingChanges.ComingChange> coming(@RestPath UUID locationId) {
        return new Page<>(access.inBranch(locationId, ComingChanges::list), null);
    }

    @POST
    @Needs(value = Capability.MANAGE_ITEMS, to = "Change many items, now or at a set time")
    public ChangeOutcomes make(@RestPath UUID locationId, @RestQuery @Nullable Boolean dryRun, ItemChangeInput input) {
        var actor = access.user().person();
        ChangeOutcome outcome = access.inBranch(
                locationId,
                transaction -> Boolean.TRUE.equals(dryRun)
                        ? ItemChanges.preview(transaction, input)
                        : ItemChanges.make(transaction, actor, input));
        return new ChangeOutcomes(List.of(outcome));
    }

    @DELETE
    @Path("/{id}")
    @Needs(value = Capability.MANAGE_ITEMS, to = "Cancel a coming change, or one item's part in it")
    public void cancel(@RestPath UUID locationId, @RestPath UUID id, @RestQuery @Nullable UUID itemId) {
        access.inBranch(locationId, transaction -> {
            ComingChanges.cancel(transaction, access.user().person(), id, itemId);
            return id;
        });
    }
}
