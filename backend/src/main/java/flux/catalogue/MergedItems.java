package flux.catalogue;

import flux.platform.Problem;
import flux.platform.db.Transaction;
import flux.protocol.changes.Item;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Documents go on naming an item that was merged. This finds the one that stands for it now. */
public final class MergedItems {
    /** SQL for whether {@code item_id} is the given item, or one that was merged into it. */
    public static final String IS_PART_OF =
            "item_id = any(array(select id from items where location_id = :branch and ? in (id, merged_into)))";

    /** SQL for whether {@code id} is the item on sale with the given SKU's key, or else the one that took its place. */
    public static final String HAS_OR_HAD_SKU = """
            id = (select coalesce(merged_into, id) from items
                  where location_id = :branch and sku_key = ? and (not archived or merged_into is not null)
                  order by archived, version desc limit 1)
            """;

    private MergedItems() {}

    /** SQL for the item that stands for the one in this column. The merges are read once for the whole query. */
    public static String survivorOf(String column) {
        return """
                coalesce(((select jsonb_object_agg(id, merged_into) from items
                           where location_id = :branch and merged_into is not null) ->> %1$s::text)::uuid, %1$s)\
                """.formatted(column);
    }

    /** The item that this one was merged into, or else itself. */
    public static Item survivorOf(Transaction transaction, Item item) {
        return item.mergedInto() == null ? item : Items.require(transaction, item.mergedInto());
    }

    /** From any item's id to that of the item which stands for it, as the merges are now. */
    public static UnaryOperator<UUID> survivors(Transaction transaction) {
        record Merge(UUID id, UUID mergedInto) {}
        var sql = "select id, merged_into from items where location_id = :branch and merged_into is not null";
        var merges =
                transaction.list(Merge.class, sql).stream().collect(Collectors.toMap(Merge::id, Merge::mergedInto));
        return id -> merges.getOrDefault(id, id);
    }

    /** These items, and all that were merged into them. */
    public static List<UUID> withParts(Transaction transaction, Collection<UUID> ids) {
        return transaction.list(
                UUID.class,
                "select id from items where location_id = :branch and (id = any(?) or merged_into = any(?))",
                ids,
                ids);
    }

    static List<Item> bySkuKeys(Transaction transaction, Collection<String> keys) {
        return transaction.list(
                Item.class,
                "select * from items where location_id = :branch and sku_key = any(?) and merged_into is not null",
                keys);
    }

    static void requireUnmerged(Items.Edit edit) {
        if (edit.before() != null && edit.before().mergedInto() != null) {
            throw alreadyMerged(edit.before(), "archived");
        }
    }

    static Problem alreadyMerged(Item item, String field) {
        return Problem.conflict(
                "item_merged", field, item.name() + " was merged into another item, and stays as it is. Use that one.");
    }
}
