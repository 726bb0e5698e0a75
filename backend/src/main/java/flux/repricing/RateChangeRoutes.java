package flux.repricing;

import flux.platform.db.Database;
import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.protocol.access.Capability;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/locations/{locationId}/tax-rates/{id}/changes")
public class RateChangeRoutes {
    private final Access access;
    private final Database database;
    private final SharedRateChanges changes;

    RateChangeRoutes(Access access, Database database, SharedRateChanges changes) {
        this.access = access;
        this.database = database;
        this.changes = changes;
    }

    @POST
    @Needs(value = Capability.MANAGE_ITEMS, to = "Set a tax rate's percent for a time")
    public ItemChangeRoutes.ChangeOutcomes make(
            @RestPath UUID locationId,
            @RestPath UUID id,
            @RestQuery @Nullable Boolean everyBranch,
            RateChanges.RateChangeInput input) {
        var scope = ChangeScope.of(database, access.user(), locationId, everyBranch, null);
        return new ItemChangeRoutes.ChangeOutcomes(changes.make(scope, id, input));
    }
}
