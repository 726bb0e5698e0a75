package flux.imports.rows;

import flux.imports.files.FileRow;
import flux.platform.NameKey;
import flux.platform.Secrets;
import flux.protocol.changes.Pack;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one row says about an item. Whatever it leaves empty stays as it is on an item that exists. An earlier import
 * may have stored it under {@code spelledOutName}, which has every option, or with one of {@code otherCodes} as its SKU.
 */
public record ItemLine(
        FileRow row,
        String name,
        String spelledOutName,
        @Nullable String sku,
        List<String> otherCodes,
        List<String> barcodes,
        List<Pack> packs,
        @Nullable BigDecimal price,
        boolean asksForPrice,
        @Nullable BigDecimal taxRate,
        @Nullable String category,
        @Nullable String unit,
        boolean byWeight,
        @Nullable Boolean tracksLots,
        @Nullable BigDecimal reorderLevel,
        @Nullable BigDecimal stock,
        @Nullable BigDecimal cost,
        boolean archived,
        @Nullable String family,
        @Nullable Integer minimumAge,
        @Nullable String taxGroup,
        String groupTaxes) {

    private static final int MADE_SKU_LENGTH = 10;

    public Optional<String> unitOrWeight() {
        return Optional.ofNullable(unit).or(() -> byWeight ? Optional.of("kg") : Optional.empty());
    }

    public Stream<String> allBarcodes() {
        return Stream.concat(
                barcodes.stream(), packs.stream().map(Pack::barcode).filter(Objects::nonNull));
    }

    /** A row with no SKU gets the same one every time, so that importing it again finds it. */
    public String skuOrMade() {
        if (sku != null) {
            return sku;
        }
        return barcodes.isEmpty() ? skuMadeFrom(name) : barcodes.get(0);
    }

    public Stream<String> names() {
        return Stream.of(spelledOutName, name).distinct();
    }

    public static String skuMadeFrom(String name) {
        return Secrets.sha256(NameKey.of(name)).substring(0, MADE_SKU_LENGTH).toUpperCase(Locale.ROOT);
    }
}
