package flux.branches;

import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.platform.json.Patch;
import flux.protocol.access.Capability;
import flux.protocol.changes.TillSetup;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

@Path("/locations/{locationId}/till-setup")
public class TillSetupRoutes {
    private final Access access;

    TillSetupRoutes(Access access) {
        this.access = access;
    }

    @GET
    @Needs(value = Capability.SET_UP_TILLS, to = "Read the branch's own ways to pay, and its quick keys")
    public TillSetup read(@RestPath UUID locationId) {
        return access.inBranch(locationId, TillSetups::current);
    }

    @PATCH
    @Needs(value = Capability.SET_UP_TILLS, to = "Arrange the branch's own ways to pay, or its quick keys")
    public TillSetup change(@RestPath UUID locationId, Patch<TillSetup> patch) {
        return access.inBranch(locationId, transaction -> {
            transaction.lock();
            var setup = patch.refusingUnknownFields().over(TillSetups.current(transaction));
            TillSetups.save(transaction, access.user().person(), setup);
            return setup;
        });
    }
}
