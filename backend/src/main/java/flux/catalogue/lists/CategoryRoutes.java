package flux.catalogue.lists;

import flux.branches.MasterList.NameOrder;
import flux.catalogue.everywhere.SharedCategories;
import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.platform.http.Page;
import flux.platform.http.Paging;
import flux.platform.http.Sorting;
import flux.platform.json.Patch;
import flux.protocol.access.Capability;
import flux.protocol.changes.Category;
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

@Path("/locations/{locationId}/categories")
public class CategoryRoutes {
    private final Access access;
    private final Categories rows;
    private final SharedCategories shared;

    CategoryRoutes(Access access, Categories rows, SharedCategories shared) {
        this.access = access;
        this.rows = rows;
        this.shared = shared;
    }

    @GET
    @Needs(value = Capability.MANAGE_CATEGORIES, to = "List categories")
    public Page<Category> list(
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
    @Needs(value = Capability.MANAGE_CATEGORIES, to = "Add a category")
    public Category create(
            @RestPath UUID locationId, @RestQuery @Nullable Boolean everyBranch, CategoryEntity.CategoryInput input) {
        return shared.create(access.user(), locationId, Reach.of(everyBranch), input)
                .view();
    }

    @PATCH
    @Path("/{id}")
    @Needs(value = Capability.MANAGE_CATEGORIES, to = "Change a category")
    public Category change(
            @RestPath UUID locationId,
            @RestPath UUID id,
            @RestQuery @Nullable Boolean everyBranch,
            Patch<CategoryEntity.CategoryInput> patch) {
        return shared.change(access.user(), locationId, Reach.of(everyBranch), id, patch)
                .view();
    }

    @DELETE
    @Path("/{id}")
    @Needs(value = Capability.MANAGE_CATEGORIES, to = "Archive a category")
    public void archive(@RestPath UUID locationId, @RestPath UUID id, @RestQuery @Nullable Boolean everyBranch) {
        shared.archive(access.user(), locationId, Reach.of(everyBranch), id);
    }
}
