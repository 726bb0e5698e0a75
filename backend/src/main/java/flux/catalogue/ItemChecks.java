package flux.catalogue;

import flux.platform.Problem;
import flux.platform.db.Transaction;
import flux.protocol.Require;
import flux.protocol.changes.Item;
import flux.protocol.changes.TaxGroup;
import java.util.HashSet;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Refuses an item that clashes with another or refers to what the branch does not have. */
final class ItemChecks {
    private ItemChecks() {}

    static void check(Transaction transaction, Item item) {
        requireRow(transaction, "categories", "categoryId", item.categoryId());
        requireRow(transaction, "units", "unitId", item.unitId());
        requireRow(transaction, "tax_groups", "taxGroupId", item.taxGroupId());
        if (item.archived()) {
            return;
        }
        Require.that(
                TaxGroupRows.find(transaction, item.taxGroupId())
                        .filter(TaxGroup::archived)
                        .isEmpty(),
                "taxGroupId",
                "is an archived group");
        for (var other : Items.bySkuKeys(transaction, List.of(Items.skuKey(item.sku())))) {
            if (!other.id().equals(item.id())) {
                throw Problem.conflict("sku_taken", "sku", other.name() + " already has the SKU " + other.sku() + ".");
            }
        }
        var keys = item.barcodeKeys();
        Require.that(new HashSet<>(keys).size() == keys.size(), "packs", "must each have a barcode of their own");
        for (var holder : Items.holdersOfBarcodes(transaction, keys)) {
            if (!holder.itemId().equals(item.id())) {
                throw Problem.conflict(
                        "barcode_taken", "barcodes", holder.name() + " already has one of these barcodes.");
            }
        }
    }

    private static void requireRow(Transaction transaction, String table, String field, @Nullable UUID id) {
        var sql = "select id from " + table + " where location_id = :branch and id = ?";
        Require.that(
                id == null || transaction.find(UUID.class, sql, id).isPresent(), field, "is not known at this branch");
    }
}
