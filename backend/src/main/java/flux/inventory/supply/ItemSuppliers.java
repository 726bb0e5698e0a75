package flux.inventory.supply;

import flux.catalogue.MergedItems;
import flux.platform.db.Transaction;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Who supplies what, worked out from receipts and from edits by hand. An item's usual supplier comes before its others. */
public final class ItemSuppliers {
    /** What a supplier means by one of its codes. */
    public record Coded(UUID itemId, @Nullable BigDecimal packSize) {}

    private ItemSuppliers() {}

    public static List<ItemSupplier> all(Transaction transaction) {
        return learn(transaction, Lesson.all(transaction));
    }

    public static List<ItemSupplier> ofItem(Transaction transaction, UUID itemId) {
        return ofItems(transaction, List.of(itemId));
    }

    public static List<ItemSupplier> ofItems(Transaction transaction, List<UUID> itemIds) {
        return learn(
                transaction,
                Lesson.where(transaction, "item_id = any(?)", MergedItems.withParts(transaction, itemIds)));
    }

    /** Only an item's own list tells whether a later choice took {@code preferred} to another supplier. */
    public static List<ItemSupplier> ofSupplier(Transaction transaction, UUID supplierId) {
        return learn(transaction, Lesson.where(transaction, "supplier_id = ?", supplierId));
    }

    /**
     * Every code of this supplier's that is known, in any case. An item may have several, such as one for each pack, until
     * its code is set by hand. A code that was given to two items means the later one.
     */
    public static Map<String, Coded> byCode(Transaction transaction, UUID supplierId) {
        var survivorOf = MergedItems.survivors(transaction);
        var codes = new TreeMap<String, Coded>(String.CASE_INSENSITIVE_ORDER);
        var packs = new HashMap<UUID, BigDecimal>();
        for (var lesson : Lesson.where(transaction, "supplier_id = ?", supplierId)) {
            var itemId = survivorOf.apply(lesson.itemId());
            if (lesson.packSize() != null) {
                packs.put(itemId, lesson.packSize().compareTo(BigDecimal.ONE) == 0 ? null : lesson.packSize());
            }
            if (lesson.dropped() || (lesson.byHand() && lesson.code() != null)) {
                codes.values().removeIf(coded -> coded.itemId().equals(itemId));
            } else if (lesson.byHand() && lesson.packSize() != null) {
                codes.replaceAll(
                        (code, coded) -> coded.itemId().equals(itemId) ? new Coded(itemId, packs.get(itemId)) : coded);
            }
            if (lesson.code() != null && !lesson.code().isEmpty()) {
                codes.put(
                        lesson.code().strip(),
                        new Coded(itemId, lesson.byHand() ? packs.get(itemId) : lesson.packSize()));
            }
        }
        return codes;
    }

    private static List<ItemSupplier> learn(Transaction transaction, List<Lesson> lessons) {
        var survivorOf = MergedItems.survivors(transaction);
        var items = new LinkedHashMap<UUID, Map<UUID, Learnt>>();
        int turn = 0;
        for (var lesson : lessons) {
            var itemId = survivorOf.apply(lesson.itemId());
            var suppliers = items.computeIfAbsent(itemId, id -> new LinkedHashMap<>());
            if (Boolean.TRUE.equals(lesson.preferred())) {
                suppliers.values().forEach(Learnt::passOver);
            }
            if (lesson.dropped()) {
                suppliers.remove(lesson.supplierId());
            } else {
                suppliers
                        .computeIfAbsent(lesson.supplierId(), id -> new Learnt(itemId, id))
                        .take(lesson, ++turn);
            }
        }
        return items.values().stream()
                .flatMap(suppliers -> suppliers.values().stream().sorted(Learnt.USUAL_FIRST))
                .map(Learnt::view)
                .toList();
    }
}
