package flux.repricing;

import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.protocol.access.Capability;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

@Path("/locations/{locationId}/tax-rates/{id}/changes")
public class RateChangeRoutes {
    private final Access access;

    RateChangeRoutes(Access access) {
        this.access = access;
    }

    @POST
    @Needs(value = Capability.MANAGE_ITEMS, to = "Set a tax rate's percent for a time")
    public ItemChangeRoutes.ChangeOutcomes make(
            @RestPath UUID locationId, @RestPath UUID id, RateChanges.RateChangeInput input) {
        ChangeOutcome outcome = access.inBranch(
                locationId,
                transaction -> RateChanges.make(transaction, access.user().person(), id, input));
        return new ItemChangeRoutes.ChangeOutcomes(List.of(outcome));
    }
}
