package flux.inventory.documents;

import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.platform.http.Page;
import flux.platform.http.Paging;
import flux.protocol.access.Capability;
import flux.protocol.changes.Draft;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

@Path("/locations/{locationId}/drafts")
public class DraftRoutes {
    private final Access access;

    DraftRoutes(Access access) {
        this.access = access;
    }

    @GET
    @Needs(value = Capability.DRAFT_GRN, to = "List the stock drafts that are not posted yet")
    public Page<Draft> list(@RestPath UUID locationId, @BeanParam Paging paging) {
        var sql = DraftBook.ROWS + "and content is not null order by saved_at desc, id" + paging.byPosition();
        return access.inBranch(locationId, transaction -> paging.page(transaction.list(Draft.class, sql)));
    }
}
