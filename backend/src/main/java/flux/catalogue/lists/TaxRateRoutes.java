package flux.catalogue.lists;

import flux.catalogue.everywhere.SharedTaxRates;
import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.platform.http.Page;
import flux.platform.http.Paging;
import flux.platform.http.Sorting;
import flux.platform.json.Patch;
import flux.protocol.access.Capability;
import flux.sharing.Reach;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/locations/{locationId}/tax-rates")
public class TaxRateRoutes {
    public enum TaxRateOrder implements Sorting.Order {
        NAME,
        PERCENT;

        @Override
        public List<String> columns() {
            return switch (this) {
                case NAME -> List.of("searchText");
                case PERCENT -> List.of("percent");
            };
        }
    }

    private final Access access;
    private final TaxRates rows;
    private final SharedTaxRates shared;

    TaxRateRoutes(Access access, TaxRates rows, SharedTaxRates shared) {
        this.access = access;
        this.rows = rows;
        this.shared = shared;
    }

    @GET
    @Needs(value = Capability.MANAGE_ITEMS, to = "List tax rates")
    public Page<TaxRateEntity.TaxRate> list(
            @RestPath UUID locationId,
            @RestQuery @Nullable String q,
            @RestQuery @Nullable Boolean archived,
            @RestQuery @Nullable TaxRateOrder sort,
            @RestQuery @Nullable Boolean descending,
            @BeanParam Paging paging) {
        var sorting = Sorting.of(sort, descending, TaxRateOrder.PERCENT);
        return access.inBranch(locationId, transaction -> rows.search(transaction, q, archived, sorting, paging));
    }

    @POST
    @ResponseStatus(201)
    @Needs(value = Capability.MANAGE_ITEMS, to = "Add a tax rate")
    public TaxRateEntity.TaxRate create(
            @RestPath UUID locationId, @RestQuery @Nullable Boolean everyBranch, TaxRateEntity.TaxRateInput input) {
        return shared.create(access.user(), locationId, Reach.of(everyBranch), input)
                .view();
    }

    @PATCH
    @Path("/{id}")
    @Needs(value = Capability.MANAGE_ITEMS, to = "Change a tax rate")
    public TaxRateEntity.TaxRate change(
            @RestPath UUID locationId,
            @RestPath UUID id,
            @RestQuery @Nullable Boolean everyBranch,
            Patch<TaxRateEntity.TaxRateInput> patch) {
        return shared.change(access.user(), locationId, Reach.of(everyBranch), id, patch)
                .view();
    }

    @DELETE
    @Path("/{id}")
    @Needs(value = Capability.MANAGE_ITEMS, to = "Archive a tax rate")
    public void archive(@RestPath UUID locationId, @RestPath UUID id, @RestQuery @Nullable Boolean everyBranch) {
        shared.archive(access.user(), locationId, Reach.of(everyBranch), id);
    }
}
