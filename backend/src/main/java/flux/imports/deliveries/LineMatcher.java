package flux.imports.deliveries;

import flux.catalogue.Items;
import flux.imports.files.Cell;
import flux.imports.words.Codes;
import flux.inventory.supply.ItemSuppliers;
import flux.inventory.supply.ItemSuppliers.Coded;
import flux.platform.NameKey;
import flux.platform.db.Transaction;
import flux.protocol.Barcodes;
import flux.protocol.changes.Item;
import flux.protocol.changes.Pack;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the item that a line means. The supplier's code comes first, since that is what a match by hand teaches. */
final class LineMatcher {
    private final Map<String, Coded> byCode;
    private final Map<String, UUID> byBarcode;
    private final Map<String, Item> bySku;
    private final Map<UUID, Item> items;

    LineMatcher(Transaction transaction, @Nullable UUID supplierId, List<StatedLine> lines) {
        byCode = supplierId == null ? Map.of() : ItemSuppliers.byCode(transaction, supplierId);
        byBarcode =
                Items.holdersOfBarcodes(
                                transaction,
                                lines.stream().flatMap(LineMatcher::barcodeKeys).toList())
                        .stream()
                        .collect(Collectors.toMap(Items.Holder::key, Items.Holder::itemId));
        var skus = lines.stream()
                .flatMap(line -> Stream.of(line.code(), line.ownCode()))
                .map(Items::skuKey);
        bySku = Items.bySkuKeys(transaction, skus.toList()).stream()
                .collect(Collectors.toMap(item -> Items.skuKey(item.sku()), item -> item));
        var ids = Stream.concat(
                byBarcode.values().stream(), byCode.values().stream().map(Coded::itemId));
        items = Items.byIds(transaction, ids.toList()).stream()
                .filter(item -> !item.archived())
                .collect(Collectors.toMap(Item::id, item -> item));
    }

    Optional<Coded> match(StatedLine line) {
        return Optional.ofNullable(byCode.get(line.key()))
                .filter(known -> items.containsKey(known.itemId()))
                .or(() -> barcodeKeys(line)
                        .flatMap(key -> withBarcode(key).stream())
                        .findFirst())
                .or(() -> withSku(line).map(item -> new Coded(item.id(), null)));
    }

    private Optional<Coded> withBarcode(String key) {
        return Optional.ofNullable(byBarcode.get(key)).map(items::get).map(item -> {
            var pack = item.packs().stream()
                    .filter(each -> each.barcode() != null
                            && Barcodes.key(each.barcode()).equals(key));
            return new Coded(item.id(), pack.map(Pack::size).findFirst().orElse(null));
        });
    }

    /** A supplier's code may equal a SKU by chance, so that takes the same name too. */
    private Optional<Item> withSku(StatedLine line) {
        return Optional.ofNullable(bySku.get(Items.skuKey(line.ownCode())))
                .or(() -> Optional.ofNullable(bySku.get(Items.skuKey(line.code())))
                        .filter(item -> NameKey.of(item.name()).equals(NameKey.of(line.name()))));
    }

    /** Some suppliers use the maker's barcode as their own code. */
    private static Stream<String> barcodeKeys(StatedLine line) {
        return Stream.concat(
                        Stream.of(line.barcode()),
                        Stream.of(line.code()).filter(code -> Codes.looksLikeBarcode(new Cell(code, false))))
                .filter(code -> !code.isEmpty())
                .map(Barcodes::key);
    }
}
