package flux.catalogue;

import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.platform.http.Page;
import flux.platform.http.Paging;
import flux.platform.http.Sorting;
import flux.platform.json.Patch;
import flux.protocol.access.Capability;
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

    TaxRateRoutes(Access access, TaxRates rows) {
        this.access = access;
        this.rows = rows;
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
    public TaxRateEntity.TaxRate create(@RestPath UUID locationId, TaxRateEntity.TaxRateInput input) {
        return access.inBranch(
                locationId,
                transaction ->
                        rows.create(transaction, access.user().person(), input).view());
    }

    @PATCH
    @Path("/{id}")
    @Needs(value = Capability.MANAGE_ITEMS, to = "Change a tax rate")
    public TaxRateEntity.TaxRate change(
            @RestPath UUID locationId, @RestPath UUID id, Patch<TaxRateEntity.TaxRateInput> patch) {
        return access.inBranch(
                locationId,
                transaction -> rows.change(transaction, access.user().person(), id, patch)
                        .view());
    }

    @DELETE
    @Path("/{id}")
    @Needs(value = Capability.MANAGE_ITEMS, to = "Archive a tax rate")
    public void archive(@RestPath UUID locationId, @RestPath UUID id) {
        access.inBranch(
                locationId,
                transaction -> rows.archive(transaction, access.user().person(), id));
    }
}
