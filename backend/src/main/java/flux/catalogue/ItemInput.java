package flux.catalogue;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNullElse;

import flux.protocol.Barcodes;
import flux.protocol.Limits;
import flux.protocol.Require;
import flux.protocol.changes.Item;
import flux.protocol.changes.Pack;
import flux.protocol.money.Money;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** With no {@code price}, the till asks for one. {@code taxRate} is a percentage, and finds or makes that rate. */
public record ItemInput(
        String sku,
        String name,
        @Nullable BigDecimal price,
        @Nullable BigDecimal taxRate,
        @Nullable UUID categoryId,
        @Nullable UUID unitId,
        @Nullable List<String> barcodes,
        @Nullable List<Pack> packs,
        @Nullable Boolean tracksLots,
        @Nullable Boolean archived,
        @Nullable String family,
        @Nullable Integer minimumAge,
        @Nullable UUID taxGroupId) {

    public static final int MOST_BARCODES = 50;

    public static final int MOST_PACKS = 20;

    public ItemInput {
        Require.name("sku", sku);
        Require.name("name", name);
        Require.price("price", price);
        Require.percent("taxRate", taxRate);
        Require.name("family", family);
        Require.between("minimumAge", minimumAge, 1, Limits.HIGHEST_MINIMUM_AGE);
        Require.size("barcodes", barcodes, MOST_BARCODES);

        if (barcodes != null) {
            barcodes.forEach(barcode -> Require.code("barcodes", barcode));
        }
        if (packs != null) {
            requirePacks(packs);
        }
    }

    public static void requirePacks(List<Pack> packs) {
        Require.size("packs", packs, MOST_PACKS);
        var sizes = packs.stream().map(pack -> Money.plain(pack.size())).distinct();
        Require.that(sizes.count() == packs.size(), "packs", "must each have a different size");
    }

    public Item toItem(UUID id, Money money) {
        var spellings = new LinkedHashMap<String, String>();
        requireNonNullElse(barcodes, List.<String>of())
                .forEach(barcode -> spellings.putIfAbsent(Barcodes.key(barcode), barcode.strip()));
        return new Item(
                id,
                sku.strip(),
                name.strip(),
                price == null ? null : money.price(price),
                Money.plain(requireNonNullElse(taxRate, ZERO)),
                categoryId,
                unitId,
                List.copyOf(spellings.values()),
                requireNonNullElse(packs, List.of()),
                requireNonNullElse(tracksLots, false),
                requireNonNullElse(archived, false),
                family == null ? null : family.strip(),
                minimumAge,
                null,
                null,
                null,
                null,
                taxGroupId);
    }
}
