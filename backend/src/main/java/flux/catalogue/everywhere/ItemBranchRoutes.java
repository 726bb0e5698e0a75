package flux.catalogue.everywhere;

import flux.branches.Branches;
import flux.catalogue.Items;
import flux.platform.db.Database;
import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.protocol.Limits;
import flux.protocol.Require;
import flux.protocol.access.Capability;
import flux.sharing.FanOut;
import flux.sharing.Reach;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

@Path("/locations/{locationId}/items/{id}/branches")
public class ItemBranchRoutes {
    /** Those of the branches that lack the item get it, even with no {@code fields}. */
    public record UseEverywhere(List<ItemField> fields, List<UUID> toLocationIds) {
        public UseEverywhere {
            Require.size("fields", fields, ItemField.values().length);
            Require.size("toLocationIds", toLocationIds, Limits.OPERATIONS_PER_PUSH);
        }
    }

    private final Access access;
    private final Database database;
    private final FanOut fanOut;
    private final SharedItems items;

    ItemBranchRoutes(Access access, Database database, FanOut fanOut, SharedItems items) {
        this.access = access;
        this.database = database;
        this.fanOut = fanOut;
        this.items = items;
    }

    @GET
    @Needs(value = Capability.CHANGE_EVERY_BRANCH, to = "See where the branches differ about an item")
    public ItemInBranches compare(@RestPath UUID locationId, @RestPath UUID id) {
        return ItemInBranches.of(database, access.user(), locationId, id);
    }

    @POST
    @Needs(
            value = Capability.CHANGE_EVERY_BRANCH,
            to = "Have other branches take these fields of an item from this one")
    public void useEverywhere(@RestPath UUID locationId, @RestPath UUID id, UseEverywhere input) {
        fanOut.send(access.user(), locationId, new Reach.Only(input.toLocationIds()), (transaction, outgoing) -> {
            Branches.lockForChange(transaction);
            items.impose(transaction, outgoing, List.of(Items.require(transaction, id)), input.fields());
        });
    }
}
