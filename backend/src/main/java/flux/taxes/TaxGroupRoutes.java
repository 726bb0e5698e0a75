package flux.taxes;

import static java.util.Objects.requireNonNullElse;

import flux.catalogue.TaxGroupRows;
import flux.platform.SearchText;
import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.platform.http.Page;
import flux.platform.http.Paging;
import flux.platform.json.Json;
import flux.platform.json.Patch;
import flux.protocol.access.Capability;
import flux.protocol.changes.TaxGroup;
import flux.sharing.Reach;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.Map;
import java.util.UUID;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/locations/{locationId}/tax-groups")
public class TaxGroupRoutes {
    private final Access access;
    private final SharedTaxGroups shared;

    TaxGroupRoutes(Access access, SharedTaxGroups shared) {
        this.access = access;
        this.shared = shared;
    }

    @GET
    @Needs(value = Capability.MANAGE_ITEMS, to = "List tax groups")
    public Page<TaxGroup> list(
            @RestPath UUID locationId,
            @RestQuery @Nullable String q,
            @RestQuery @Nullable Boolean archived,
            @BeanParam Paging paging) {
        var now = Instant.now();
        var sql = TaxGroupRows.ALL + " and archived = ? and search_text like all(?) order by search_text, id"
                + paging.byPosition();
        var groups = access.inBranch(
                locationId,
                transaction -> transaction.list(
                        TaxGroup.class, sql, requireNonNullElse(archived, false), SearchText.patterns(q)));
        return paging.page(groups.stream().map(group -> group.asOf(now)).toList());
    }

    @POST
    @ResponseStatus(201)
    @Needs(value = Capability.MANAGE_ITEMS, to = "Add a tax group")
    public TaxGroup create(@RestPath UUID locationId, @RestQuery @Nullable Boolean everyBranch, TaxGroupInput input) {
        return shared.create(access.user(), locationId, Reach.of(everyBranch), input);
    }

    @PATCH
    @Path("/{id}")
    @Needs(value = Capability.MANAGE_ITEMS, to = "Change a tax group, now or from a date")
    public TaxGroup change(
            @RestPath UUID locationId,
            @RestPath UUID id,
            @RestQuery @Nullable Boolean everyBranch,
            Patch<TaxGroupInput> patch) {
        return shared.change(access.user(), locationId, Reach.of(everyBranch), id, patch);
    }

    @DELETE
    @Path("/{id}")
    @Needs(value = Capability.MANAGE_ITEMS, to = "Archive a tax group")
    public void archive(@RestPath UUID locationId, @RestPath UUID id, @RestQuery @Nullable Boolean everyBranch) {
        change(locationId, id, everyBranch, new Patch<>(Json.tree(Map.of("archived", true)), TaxGroupInput.class));
    }
}
