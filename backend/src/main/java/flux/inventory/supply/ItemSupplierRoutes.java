package flux.inventory.supply;

import flux.catalogue.Items;
import flux.catalogue.MergedItems;
import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.platform.http.Page;
import flux.platform.http.Paging;
import flux.protocol.Limits;
import flux.protocol.Require;
import flux.protocol.access.Capability;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.math.BigDecimal;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/locations")
public class ItemSupplierRoutes {
    /** With a {@code packSize}, the cost is per pack. Without a cost, the last one stays. */
    public record ItemSupplierInput(
            @Nullable String code,
            @Nullable BigDecimal packSize,
            @Nullable BigDecimal unitCost,
            @Nullable Boolean preferred) {
        public ItemSupplierInput {
            Require.length("code", code, Limits.CODE_LENGTH);
            Require.quantity("packSize", packSize);
            Require.price("unitCost", unitCost);
        }
    }

    private final Access access;

    ItemSupplierRoutes(Access access) {
        this.access = access;
    }

    @GET
    @Path("/{locationId}/items/{id}/suppliers")
    @Needs(value = Capability.MANAGE_SUPPLIERS, to = "List an item's suppliers, the usual one first")
    public Page<ItemSupplier> ofItem(@RestPath UUID locationId, @RestPath UUID id, @BeanParam Paging paging) {
        return access.inBranch(locationId, transaction -> {
            var item = MergedItems.survivorOf(transaction, Items.require(transaction, id));
            return paging.wholeOrPage(ItemSuppliers.ofItem(transaction, item.id()));
        });
    }

    @GET
    @Path("/{locationId}/suppliers/{id}/items")
    @Needs(
            value = Capability.MANAGE_SUPPLIERS,
            to = "List what a supplier supplies, with its codes, packs and last costs")
    public Page<ItemSupplier> ofSupplier(@RestPath UUID locationId, @RestPath UUID id, @BeanParam Paging paging) {
        return access.inBranch(locationId, transaction -> {
            SupplierNotes.nameOfSupplier(transaction, id);
            return paging.wholeOrPage(ItemSuppliers.ofSupplier(transaction, id));
        });
    }

    @PUT
    @Path("/{locationId}/items/{id}/suppliers/{supplierId}")
    @Needs(value = Capability.MANAGE_SUPPLIERS, to = "Say by hand how a supplier sells an item")
    public ItemSupplier set(
            @RestPath UUID locationId, @RestPath UUID id, @RestPath UUID supplierId, ItemSupplierInput input) {
        return access.inBranch(
                locationId,
                transaction -> new SupplierNotes(transaction, access.user().person(), id, supplierId).set(input));
    }

    @DELETE
    @Path("/{locationId}/items/{id}/suppliers/{supplierId}")
    @Needs(value = Capability.MANAGE_SUPPLIERS, to = "Forget that a supplier sells an item, until it next delivers it")
    public void drop(@RestPath UUID locationId, @RestPath UUID id, @RestPath UUID supplierId) {
        access.inBranch(locationId, transaction -> {
            new SupplierNotes(transaction, access.user().person(), id, supplierId).drop();
            return true;
        });
    }
}
