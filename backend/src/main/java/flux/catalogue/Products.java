package flux.catalogue;

import flux.platform.Problem;
import flux.platform.db.Rows;
import flux.platform.db.Transaction;
import flux.protocol.changes.Item;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;

/** An item's rows in each branch share a product id, and no branch has two rows of one product. */
public final class Products {
    /**
     * An item with what tills are not told of it.
     *
     * @param linked whether another branch is known to have the product
     * @param apartFrom the products that the Owner has called different
     */
    public record Row(Item item, UUID productId, boolean linked, List<UUID> apartFrom, long version) {}

    private record Extras(UUID productId, boolean linked, List<UUID> apartFrom, long version) {}

    private record Pair(UUID id, UUID productId) {}

    private Products() {}

    /** The product id of each of these items, by the item's id. */
    public static Map<UUID, UUID> idsOf(Transaction transaction, Collection<UUID> itemIds) {
        var sql = "select id, product_id from items where location_id = :branch and id = any(?)";
        return transaction.list(Pair.class, sql, itemIds).stream().collect(Collectors.toMap(Pair::id, Pair::productId));
    }

    public static Row require(Transaction transaction, UUID itemId) {
        return where(transaction, "id = ?", itemId).stream().findFirst().orElseThrow(() -> Problem.notFound("item"));
    }

    /** This branch's rows of these products, archived or not, by product id. */
    public static Map<UUID, Row> rowsOf(Transaction transaction, Collection<UUID> productIds) {
        return where(transaction, "product_id = any(?)", productIds).stream()
                .collect(Collectors.toMap(Row::productId, row -> row));
    }

    public static List<Row> where(Transaction transaction, String condition, Object... parameters) {
        var items = Rows.mapper(Item.class);
        var extras = Rows.mapper(Extras.class);
        return transaction.list(
                found -> {
                    var more = extras.map(found);
                    return new Row(items.map(found), more.productId(), more.linked(), more.apartFrom(), more.version());
                },
                "select * from items where location_id = :branch and " + condition,
                parameters);
    }

    /** Makes these items rows of these products, which the branch has no other rows of. */
    public static void link(Transaction transaction, Map<UUID, UUID> productIdByItemId) {
        if (!productIdByItemId.isEmpty()) {
            transaction.execute("""
                    update items set product_id = links.product_id, linked = true
                    from unnest(?::uuid[], ?::uuid[]) links (id, product_id)
                    where location_id = :branch and items.id = links.id
                    """, productIdByItemId.keySet(), productIdByItemId.values());
        }
    }
}
