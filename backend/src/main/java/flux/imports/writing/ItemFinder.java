package flux.imports.writing;

import flux.catalogue.Items;
import flux.imports.rows.ItemLine;
import flux.platform.NameKey;
import flux.platform.db.Rows;
import flux.platform.db.Transaction;
import flux.protocol.Barcodes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/** Finds what a row may be about when no item on sale has its SKU, so that importing again never doubles an item. */
final class ItemFinder {
    private record Known(UUID id, String skuKey, String name, boolean hasBarcodes, boolean archived) {}

    private final Transaction transaction;
    private final Map<String, Known> bySku = new HashMap<>();
    private final Map<String, Known> byName = new HashMap<>();
    private boolean isLoaded;

    ItemFinder(Transaction transaction) {
        this.transaction = transaction;
    }

    /** Likeliest first. */
    List<UUID> candidatesFor(ItemLine line, Map<String, Items.Holder> holders) {
        load();
        if (bySku.isEmpty()) {
            return List.of();
        }
        if (line.sku() != null) {
            return importedBefore(line).toList();
        }
        var byBarcode = line.barcodes().stream()
                .flatMap(barcode -> Stream.ofNullable(holders.get(Barcodes.key(barcode))))
                .map(Items.Holder::itemId)
                .limit(1);
        return Stream.of(byBarcode, namesakes(line), importedBefore(line))
                .flatMap(ids -> ids)
                .toList();
    }

    /** Two things with one name are the same only if their barcodes do not say otherwise. */
    private Stream<UUID> namesakes(ItemLine line) {
        return line.names()
                .flatMap(name -> Stream.ofNullable(byName.get(NameKey.of(name))))
                .filter(known ->
                        known.archived() ? line.archived() : line.barcodes().isEmpty() || !known.hasBarcodes())
                .map(Known::id);
    }

    /** The item may since have been archived, or have had its SKU from another column, or have been given one. */
    private Stream<UUID> importedBefore(ItemLine line) {
        var names = line.names().map(NameKey::of).toList();
        var byOwnSku = withSkus(Stream.of(line.skuOrMade()))
                .filter(known -> line.archived() || names.contains(NameKey.of(known.name())));
        var byOtherCode = withSkus(Stream.concat(line.otherCodes().stream(), line.barcodes().stream()))
                .filter(known -> names.contains(NameKey.of(known.name())));
        var byMadeSku = withSkus(line.names().map(ItemLine::skuMadeFrom))
                .filter(known -> line.barcodes().isEmpty() || !known.hasBarcodes());
        return Stream.of(byOwnSku, byOtherCode, byMadeSku)
                .flatMap(found -> found)
                .map(Known::id);
    }

    private Stream<Known> withSkus(Stream<String> skus) {
        return skus.flatMap(sku -> Stream.ofNullable(bySku.get(Items.skuKey(sku))));
    }

    private void load() {
        if (!isLoaded) {
            isLoaded = true;
            transaction.stream(Rows.mapper(Known.class), this::remember, """
                    select id, sku_key, name, barcodes <> '[]' as has_barcodes, archived
                    from items where location_id = :branch order by archived, id
                    """);
        }
    }

    private void remember(Known known) {
        bySku.putIfAbsent(known.skuKey(), known);
        byName.putIfAbsent(NameKey.of(known.name()), known);
    }
}
