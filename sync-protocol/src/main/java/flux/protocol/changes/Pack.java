package flux.protocol.changes;

import flux.protocol.Require;
import flux.protocol.money.Money;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Several units sold as one. With no price of its own, a pack costs its size times the item's price. */
public record Pack(
        String name,
        BigDecimal size,
        @Nullable BigDecimal price,
        @Nullable String barcode) {
    public Pack {
        Require.name("name", name);
        Require.quantity("size", size);
        Require.price("price", price);
        Require.code("barcode", barcode);
    }

    public Pack keepingBarcode(Predicate<String> keep) {
        return barcode == null || keep.test(barcode) ? this : new Pack(name, size, price, null);
    }

    /** These packs, each at the price that is given for its size, if one is. */
    public static List<Pack> repriced(List<Pack> packs, List<ComingPrice.PackPrice> prices) {
        return packs.stream()
                .map(pack -> prices.stream()
                        .filter(given -> given.size().compareTo(pack.size) == 0)
                        .findFirst()
                        .map(given -> new Pack(pack.name, pack.size, given.price(), pack.barcode))
                        .orElse(pack))
                .toList();
    }

    /** The list price of a pack of this size, to four places; none where the till asks for the price. */
    public static @Nullable BigDecimal listPrice(
            @Nullable BigDecimal price, List<Pack> packs, @Nullable BigDecimal size) {
        if (size == null) {
            return price;
        }
        for (var pack : packs) {
            if (pack.price != null && pack.size.compareTo(size) == 0) {
                return pack.price;
            }
        }
        return price == null ? null : new Money(4).round(price.multiply(size));
    }
}
