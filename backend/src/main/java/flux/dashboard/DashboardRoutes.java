package flux.dashboard;

import flux.branches.Branches;
import flux.platform.http.Access;
import flux.platform.http.Days;
import flux.platform.http.Needs;
import flux.protocol.access.Capability;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.List;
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

    @GET
    @Path("/trade")
    @Needs(value = Capability.SALES_REPORTS, to = "Read a period's takings against those of the period before")
    public Trade trade(@RestPath UUID locationId, @BeanParam Days days) {
        var now = Instant.now();
        return access.inBranch(locationId, transaction -> {
            var part = BranchTrade.read(transaction, access.user(), days, now);
            return Trade.of(Branches.current(transaction), days, now, List.of(part));
        });
    }

    @GET
    @Path("/to-do")
    @Needs(value = Capability.MANAGEMENT_REPORTS, to = "Read what needs attention, without the takings")
    public Dashboard.ToDo toDo(@RestPath UUID locationId) {
        return access.inBranch(
                locationId, transaction -> Dashboard.ToDo.read(transaction, Branches.current(transaction)));
    }
}
