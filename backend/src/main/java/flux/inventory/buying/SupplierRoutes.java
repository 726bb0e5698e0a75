package flux.inventory.buying;

import flux.branches.MasterList.NameOrder;
import flux.inventory.owed.Balances;
import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.platform.http.Page;
import flux.platform.http.Paging;
import flux.platform.http.Sorting;
import flux.platform.json.Patch;
import flux.protocol.access.Capability;
import flux.protocol.changes.Supplier;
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

@Path("/locations/{locationId}/suppliers")
public class SupplierRoutes {
    private final Access access;
    private final Suppliers rows;
    private final SharedSuppliers shared;

    SupplierRoutes(Access access, Suppliers rows, SharedSuppliers shared) {
        this.access = access;
        this.rows = rows;
        this.shared = shared;
    }

    @GET
    @Needs(value = Capability.MANAGE_SUPPLIERS, to = "List suppliers")
    public Page<Supplier> list(
            @RestPath UUID locationId,
            @RestQuery @Nullable String q,
            @RestQuery @Nullable Boolean archived,
            @RestQuery @Nullable NameOrder sort,
            @RestQuery @Nullable Boolean descending,
            @BeanParam Paging paging) {
        var sorting = Sorting.of(sort, descending, NameOrder.NAME);
        return access.inBranch(locationId, transaction -> {
            var page = rows.search(transaction, q, archived, sorting, paging);
            return page.map(Balances.of(transaction, page.data()));
        });
    }

    @GET
    @Path("/{id}")
    @Needs(value = Capability.MANAGE_SUPPLIERS, to = "Read a supplier, and what the shop owes them")
    public Supplier read(@RestPath UUID locationId, @RestPath UUID id) {
        return access.inBranch(locationId, transaction -> rows.withBalance(transaction, id));
    }

    @POST
    @ResponseStatus(201)
    @Needs(value = Capability.MANAGE_SUPPLIERS, to = "Add a supplier")
    public Supplier create(
            @RestPath UUID locationId, @RestQuery @Nullable Boolean everyBranch, SupplierEntity.SupplierInput input) {
        return shared.create(access.user(), locationId, Reach.of(everyBranch), input)
                .view();
    }

    @PATCH
    @Path("/{id}")
    @Needs(value = Capability.MANAGE_SUPPLIERS, to = "Change a supplier")
    public Supplier change(
            @RestPath UUID locationId,
            @RestPath UUID id,
            @RestQuery @Nullable Boolean everyBranch,
            Patch<SupplierEntity.SupplierInput> patch) {
        return shared.change(access.user(), locationId, Reach.of(everyBranch), id, patch)
                .view();
    }

    @DELETE
    @Path("/{id}")
    @Needs(value = Capability.MANAGE_SUPPLIERS, to = "Archive a supplier")
    public void archive(@RestPath UUID locationId, @RestPath UUID id, @RestQuery @Nullable Boolean everyBranch) {
        shared.archive(access.user(), locationId, Reach.of(everyBranch), id);
    }
}
