package flux.catalogue;

import flux.branches.Branches;
import flux.catalogue.everywhere.ItemInBranches;
import flux.catalogue.everywhere.SharedItems;
import flux.platform.Ids;
import flux.platform.db.Database;
import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.platform.http.Page;
import flux.platform.http.Paging;
import flux.platform.http.Sorting;
import flux.platform.json.Json;
import flux.platform.json.Patch;
import flux.protocol.Barcodes;
import flux.protocol.access.Capability;
import flux.protocol.changes.Item;
import flux.sharing.FanOut;
import flux.sharing.Reach;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/locations/{locationId}/items")
public class ItemRoutes {
    public enum ItemOrder implements Sorting.Order {
        NAME,
        SKU,
        PRICE;

        @Override
        public List<String> columns() {
            return switch (this) {
                case NAME -> List.of("search_text");
                case SKU -> List.of("sku_key");
                case PRICE -> List.of("coalesce(price, -1)");
            };
        }
    }

    private final Access access;
    private final Database database;
    private final FanOut fanOut;
    private final SharedItems shared;

    ItemRoutes(Access access, Database database, FanOut fanOut, SharedItems shared) {
        this.access = access;
        this.database = database;
        this.fanOut = fanOut;
        this.shared = shared;
    }

    @GET
    @Needs(value = Capability.BUILD_BILL, to = "Find items by SKU, by barcode, or by words of their name")
    public Page<Item> list(
            @RestPath UUID locationId,
            @RestQuery @Nullable String sku,
            @RestQuery @Nullable String barcode,
            @RestQuery @Nullable String q,
            @RestQuery @Nullable UUID categoryId,
            @RestQuery @Nullable Boolean archived,
            @RestQuery @Nullable UUID changeId,
            @RestQuery @Nullable ItemOrder sort,
            @RestQuery @Nullable Boolean descending,
            @BeanParam Paging paging) {
        var where = new ItemFilter(q, categoryId, archived, changeId)
                .where()
                .given(
                        Boolean.TRUE.equals(archived) ? "sku_key = ?" : MergedItems.HAS_OR_HAD_SKU,
                        sku == null ? null : Items.skuKey(sku))
                .given(ItemFilter.HOLDS_BARCODE, barcode == null ? null : Barcodes.key(barcode));
        var sql = "select * from items" + where.sql()
                + Sorting.of(sort, descending, ItemOrder.NAME).sql() + paging.byPosition();
        var now = Instant.now();
        return access.inBranch(
                        locationId, transaction -> paging.page(transaction.list(Item.class, sql, where.parameters())))
                .map(item -> item.asOf(now));
    }

    @GET
    @Path("/{id}")
    @Needs(value = Capability.BUILD_BILL, to = "Read an item")
    public Item read(@RestPath UUID locationId, @RestPath UUID id) {
        return access.inBranch(locationId, transaction -> Items.require(transaction, id))
                .asOf(Instant.now());
    }

    @GET
    @Path("/{id}/former-prices")
    @Needs(value = Capability.MANAGE_ITEMS, to = "List an item's former prices, latest first")
    public Page<FormerPrice> formerPrices(@RestPath UUID locationId, @RestPath UUID id, @BeanParam Paging paging) {
        var sql = """
                select * from former_prices
                where location_id = :branch and item_id = ? and cause is distinct from 'cancellation'
                order by version desc
                """ + paging.byPosition();
        return access.inBranch(locationId, transaction -> paging.page(transaction.list(FormerPrice.class, sql, id)));
    }

    @POST
    @ResponseStatus(201)
    @Needs(value = Capability.MANAGE_ITEMS, to = "Add an item")
    public Item create(@RestPath UUID locationId, @RestQuery @Nullable Boolean everyBranch, ItemInput input) {
        return fanOut.from(access.user(), locationId, Reach.of(everyBranch), (transaction, outgoing) -> {
            var money = Branches.lockForChange(transaction).money();
            var item = Items.saveOne(transaction, outgoing.actor(), null, input.toItem(Ids.next(), money));
            shared.send(transaction, outgoing, List.of(new Items.Edit(null, item)));
            return item;
        });
    }

    @PATCH
    @Path("/{id}")
    @Needs(value = Capability.MANAGE_ITEMS, to = "Change an item")
    public Item change(
            @RestPath UUID locationId,
            @RestPath UUID id,
            @RestQuery @Nullable Boolean everyBranch,
            Patch<ItemInput> patch) {
        var reach = Reach.of(everyBranch);
        var usual = reach.equals(Reach.NOWHERE) ? null : ItemInBranches.usual(database, access.user(), locationId, id);
        return fanOut.from(access.user(), locationId, reach, (transaction, outgoing) -> {
            var money = Branches.lockForChange(transaction).money();
            var before = Items.require(transaction, id);
            var wanted = patch.over(before).toItem(id, money).withPhoto(before.photoId());
            var after = Items.saveOne(transaction, outgoing.actor(), before, wanted);
            shared.send(transaction, outgoing, new Items.Edit(before, after), usual);
            return after;
        });
    }

    @DELETE
    @Path("/{id}")
    @Needs(value = Capability.MANAGE_ITEMS, to = "Archive an item, which frees its SKU and barcodes")
    public void archive(@RestPath UUID locationId, @RestPath UUID id, @RestQuery @Nullable Boolean everyBranch) {
        change(locationId, id, everyBranch, new Patch<>(Json.tree(Map.of("archived", true)), ItemInput.class));
    }
}
