package flux.inventory.stock;

import flux.branches.Branches;
import flux.catalogue.Items;
import flux.catalogue.MergedItems;
import flux.catalogue.Products;
import flux.platform.db.Database;
import flux.platform.db.Transaction;
import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.platform.http.Page;
import flux.platform.http.Paging;
import flux.protocol.InvalidField;
import flux.protocol.access.Capability;
import flux.protocol.changes.Branch;
import flux.protocol.changes.Item;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** One product in each branch that the caller may read. A branch that lacks it is left out. */
@Path("/stock")
public class BranchStockRoutes {
    private final Access access;
    private final Database database;

    BranchStockRoutes(Access access, Database database) {
        this.access = access;
        this.database = database;
    }

    /** A SKU may mean different things in different branches. {@code locationId} says whose is meant. */
    @GET
    @Needs(
            value = Capability.STOCK_REPORTS,
            to = "List an item's stock, price and rate of sale in each of your branches")
    public Page<BranchStock> everywhere(
            @RestQuery @Nullable String sku,
            @RestQuery @Nullable UUID itemId,
            @RestQuery @Nullable UUID locationId,
            @BeanParam Paging paging) {
        var branchIds =
                Branches.of(database, access.user()).stream().map(Branch::id).toList();
        var now = Instant.now();
        var rows = meant(sku, itemId, locationId, branchIds).stream()
                .flatMap(product -> branchIds.stream()
                        .flatMap(branchId -> access
                                .inBranch(
                                        branchId,
                                        transaction -> rowOf(transaction, product)
                                                .map(item -> BranchStock.of(transaction, item, now)))
                                .stream()));
        return paging.page(
                rows.skip(paging.offset()).limit(paging.rowsToFetch()).toList());
    }

    private Optional<Products.Row> meant(
            @Nullable String sku, @Nullable UUID itemId, @Nullable UUID locationId, List<UUID> branchIds) {
        if (itemId != null) {
            if (locationId == null) {
                throw new InvalidField("locationId", "is required with itemId");
            }
            return Optional.of(access.inBranch(locationId, transaction -> Products.require(transaction, itemId)));
        }
        if (sku == null) {
            throw new InvalidField("sku", "or itemId is required");
        }
        var rows = (locationId == null ? branchIds : List.of(locationId))
                .stream()
                        .flatMap(branchId -> access
                                .inBranch(
                                        branchId,
                                        transaction -> Products.where(
                                                transaction, MergedItems.HAS_OR_HAD_SKU, Items.skuKey(sku)))
                                .stream())
                        .toList();
        return rows.stream()
                .max(Comparator.comparing(
                        row -> rows.stream().filter(other -> areOne(row, other)).count()));
    }

    private static Optional<Item> rowOf(Transaction transaction, Products.Row product) {
        return Products.where(transaction, "product_id = ?", product.productId()).stream()
                .findFirst()
                .or(() ->
                        Products.where(
                                        transaction,
                                        MergedItems.HAS_OR_HAD_SKU,
                                        Items.skuKey(product.item().sku()))
                                .stream()
                                .filter(row -> areOne(product, row))
                                .findFirst())
                .map(row -> MergedItems.survivorOf(transaction, row.item()));
    }

    /** Rows that nothing has linked yet are one if they surely are, and the Owner has not called them different. */
    private static boolean areOne(Products.Row one, Products.Row other) {
        return one.productId().equals(other.productId())
                || (Items.areSurelyTheSame(one.item(), other.item())
                        && !one.apartFrom().contains(other.productId())
                        && !other.apartFrom().contains(one.productId()));
    }
}
