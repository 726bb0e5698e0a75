package flux.taxes;

import static java.util.Objects.requireNonNullElse;

import flux.branches.Branches;
import flux.platform.Ids;
import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.platform.http.Page;
import flux.platform.http.Paging;
import flux.platform.json.Json;
import flux.platform.json.Patch;
import flux.protocol.access.Capability;
import flux.protocol.changes.TaxGroup;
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

    TaxGroupRoutes(Access access) {
        this.access = access;
    }

    @GET
    @Needs(value = Capability.MANAGE_ITEMS, to = "List tax groups")
    public Page<TaxGroup> list(
            @RestPath UUID locationId, @RestQuery @Nullable Boolean archived, @BeanParam Paging paging) {
        var now = Instant.now();
        return paging.page(access.inBranch(locationId, TaxGroupRows::all).stream()
                .filter(group -> group.archived() == requireNonNullElse(archived, false))
                .skip(paging.offset())
                .limit(paging.rowsToFetch())
                .map(group -> group.asOf(now))
                .toList());
    }

    @POST
    @ResponseStatus(201)
    @Needs(value = Capability.MANAGE_ITEMS, to = "Add a tax group")
    public TaxGroup create(@RestPath UUID locationId, TaxGroupInput input) {
        return access.inBranch(locationId, transaction -> {
            Branches.lockForChange(transaction);
            return TaxGroups.save(transaction, access.user().person(), null, input.toGroup(Ids.next()));
        });
    }

    @PATCH
    @Path("/{id}")
    @Needs(value = Capability.MANAGE_ITEMS, to = "Change a tax group, now or from a date")
    public TaxGroup change(@RestPath UUID locationId, @RestPath UUID id, Patch<TaxGroupInput> patch) {
        return access.inBranch(locationId, transaction -> {
            Branches.lockForChange(transaction);
            var before = TaxGroups.require(transaction, id);
            return TaxGroups.save(
                    transaction,
                    access.user().person(),
                    before,
                    patch.over(before.asOf(Instant.now())).toGroup(id));
        });
    }

    @DELETE
    @Path("/{id}")
    @Needs(value = Capability.MANAGE_ITEMS, to = "Archive a tax group")
    public void archive(@RestPath UUID locationId, @RestPath UUID id) {
        change(locationId, id, new Patch<>(Json.tree(Map.of("archived", true)), TaxGroupInput.class));
    }
}
