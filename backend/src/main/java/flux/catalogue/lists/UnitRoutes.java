package flux.catalogue.lists;

import flux.branches.MasterList.NameOrder;
import flux.catalogue.everywhere.SharedUnits;
import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.platform.http.Page;
import flux.platform.http.Paging;
import flux.platform.http.Sorting;
import flux.platform.json.Patch;
import flux.protocol.access.Capability;
import flux.protocol.changes.Unit;
import flux.sharing.Reach;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/locations/{locationId}/units")
public class UnitRoutes {
    private final Access access;
    private final Units rows;
    private final SharedUnits shared;

    UnitRoutes(Access access, Units rows, SharedUnits shared) {
        this.access = access;
        this.rows = rows;
        this.shared = shared;
    }

    @GET
    @Needs(value = Capability.MANAGE_UNITS, to = "List units")
    public Page<Unit> list(
            @RestPath UUID locationId,
            @RestQuery @Nullable String q,
            @RestQuery @Nullable Boolean archived,
            @RestQuery @Nullable NameOrder sort,
            @RestQuery @Nullable Boolean descending,
            @BeanParam Paging paging) {
        var sorting = Sorting.of(sort, descending, NameOrder.NAME);
        return access.inBranch(locationId, transaction -> rows.search(transaction, q, archived, sorting, paging));
    }

    @POST
    @ResponseStatus(201)
    @Needs(value = Capability.MANAGE_UNITS, to = "Add a unit")
    public Unit create(
            @RestPath UUID locationId, @RestQuery @Nullable Boolean everyBranch, UnitEntity.UnitInput input) {
        return shared.create(access.user(), locationId, Reach.of(everyBranch), input)
                .view();
    }

    @PATCH
    @Path("/{id}")
    @Needs(value = Capability.MANAGE_UNITS, to = "Change a unit")
    public Unit change(
            @RestPath UUID locationId,
            @RestPath UUID id,
            @RestQuery @Nullable Boolean everyBranch,
            Patch<UnitEntity.UnitInput> patch) {
        return shared.change(access.user(), locationId, Reach.of(everyBranch), id, patch)
                .view();
    }

    @DELETE
    @Path("/{id}")
    @Needs(value = Capability.MANAGE_UNITS, to = "Archive a unit")
    public void archive(@RestPath UUID locationId, @RestPath UUID id, @RestQuery @Nullable Boolean everyBranch) {
        shared.archive(access.user(), locationId, Reach.of(everyBranch), id);
    }
}
