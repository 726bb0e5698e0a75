package flux.catalogue.everywhere;

import flux.catalogue.Items;
import flux.platform.db.Transaction;
import flux.protocol.Barcodes;
import flux.protocol.changes.Item;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Hands out a branch's SKUs and barcodes to arriving items, so that each code still finds one thing. */
final class ItemCodes {
    private final Map<String, Items.Holder> skus = new HashMap<>();
    private final Map<String, Items.Holder> barcodes = new HashMap<>();

    /** {@code wanted} are the items whose codes {@link #differ}. */
    ItemCodes(Transaction transaction, List<Item> wanted) {
        if (wanted.isEmpty()) {
            return;
        }
        var skuKeys = wanted.stream().map(item -> Items.skuKey(item.sku())).toList();
        for (var item : Items.bySkuKeys(transaction, skuKeys)) {
            var key = Items.skuKey(item.sku());
            skus.put(key, new Items.Holder(key, item.id(), item.name()));
        }
        var barcodeKeys = wanted.stream().flatMap(item -> item.barcodeKeys().stream());
        Items.holdersOfBarcodes(transaction, barcodeKeys.toList())
                .forEach(holder -> barcodes.put(holder.key(), holder));
    }

    static boolean differ(@Nullable Item own, Item wanted) {
        return own == null
                || own.archived() != wanted.archived()
                || !own.sku().equals(wanted.sku())
                || !own.barcodes().equals(wanted.barcodes())
                || !own.packs().equals(wanted.packs());
    }

    /** The item with the codes that it can have, or none if it cannot be on sale. {@code refused} is told the rest. */
    Optional<Item> claim(@Nullable Item own, Item wanted, BiConsumer<String, String> refused) {
        if (!differ(own, wanted) || wanted.archived()) {
            return Optional.of(wanted);
        }
        var item = wanted;
        var rival = rival(skus, Items.skuKey(wanted.sku()), wanted);
        if (rival != null) {
            refused.accept("sku_taken", rival.name());
            if (own == null || own.archived()) {
                return Optional.empty();
            }
            item = wanted.withSku(own.sku());
        }
        var seen = new HashSet<String>();
        return Optional.of(item.keepingBarcodes(barcode -> {
            var holder = rival(barcodes, Barcodes.key(barcode), wanted);
            if (holder != null) {
                refused.accept("barcode_taken", holder.name());
            }
            return holder == null && seen.add(Barcodes.key(barcode));
        }));
    }

    /** Takes the code if it is free. */
    private static Items.@Nullable Holder rival(Map<String, Items.Holder> holders, String key, Item item) {
        var holder = holders.computeIfAbsent(key, free -> new Items.Holder(key, item.id(), item.name()));
        return holder.itemId().equals(item.id()) ? null : holder;
    }
}
