package flux.catalogue;

import flux.branches.MasterList.NameOrder;
import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.platform.http.Page;
import flux.platform.http.Paging;
import flux.platform.http.Sorting;
import flux.platform.json.Patch;
import flux.protocol.access.Capability;
import flux.protocol.changes.Unit;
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

    UnitRoutes(Access access, Units rows) {
        this.access = access;
        this.rows = rows;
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
    public Unit create(@RestPath UUID locationId, UnitEntity.UnitInput input) {
        return access.inBranch(
                locationId,
                transaction ->
                        rows.create(transaction, access.user().person(), input).view());
    }

    @PATCH
    @Path("/{id}")
    @Needs(value = Capability.MANAGE_UNITS, to = "Change a unit")
    public Unit change(@RestPath UUID locationId, @RestPath UUID id, Patch<UnitEntity.UnitInput> patch) {
        return access.inBranch(
                locationId,
                transaction -> rows.change(transaction, access.user().person(), id, patch)
                        .view());
    }

    @DELETE
    @Path("/{id}")
    @Needs(value = Capability.MANAGE_UNITS, to = "Archive a unit")
    public void archive(@RestPath UUID locationId, @RestPath UUID id) {
        access.inBranch(
                locationId,
                transaction -> rows.archive(transaction, access.user().person(), id));
    }
}
