package flux.dashboard;

import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.protocol.access.Capability;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

@Path("/locations/{locationId}/dashboard")
public class DashboardRoutes {
    private final Access access;

    DashboardRoutes(Access access) {
        this.access = access;
    }

    @GET
    @Needs(value = Capability.SALES_REPORTS, to = "Read today's takings, and what needs attention")
    public Dashboard read(@RestPath UUID locationId) {
        return access.inBranch(locationId, transaction -> Dashboard.read(transaction, access.user()));
    }
}
