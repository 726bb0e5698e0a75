package flux.dashboard;

import flux.branches.Branches;
import flux.platform.db.Database;
import flux.platform.http.Access;
import flux.platform.http.Days;
import flux.platform.http.Needs;
import flux.platform.http.Page;
import flux.protocol.access.Capability;
import flux.protocol.changes.Branch;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The dashboard of every branch that the reader may enter. Currencies are never mixed. */
@Path("/dashboard")
public class BusinessRoutes {
    private final Access access;
    private final Database database;

    BusinessRoutes(Access access, Database database) {
        this.access = access;
        this.database = database;
    }

    @GET
    @Path("/trade")
    @Needs(value = Capability.SALES_REPORTS, to = "Read a period's takings over all your branches, for each currency")
    public Page<Trade> trade(@BeanParam Days days) {
        var now = Instant.now();
        var byCurrency = Branches.of(database, access.user()).stream()
                .collect(Collectors.groupingBy(Branch::currency, TreeMap::new, Collectors.toList()));
        return new Page<>(List.copyOf(byCurrency.values()), null).map(branches -> together(branches, days, now));
    }

    private Trade together(List<Branch> branches, Days days, Instant now) {
        var parts = branches.stream()
                .map(branch -> access.inBranch(
                        branch.id(), transaction -> BranchTrade.read(transaction, access.user(), days, now)));
        return Trade.of(branches.get(0), days, now, parts.toList());
    }
}
