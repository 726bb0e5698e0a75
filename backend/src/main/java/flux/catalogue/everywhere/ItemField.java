package flux.catalogue.everywhere;

import flux.protocol.Barcodes;
import flux.protocol.changes.Item;
import flux.protocol.money.Money;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What travels of an item, each part by itself. */
public enum ItemField {
    SKU(Item::sku),
    NAME(Item::name),
    PRICE(item -> item.price() == null ? null : Money.plain(item.price())),
    /** Its single rate, or its tax group. */
    TAX_RATE(item -> item.taxGroupId() != null ? item.taxGroupId() : Money.plain(item.taxRate())),
    CATEGORY(Item::categoryId),
    UNIT(Item::unitId),
    BARCODES(item -> item.barcodes().stream().map(Barcodes::key).collect(Collectors.toSet())),
    PACKS(Item::packs),
    TRACKS_LOTS(Item::tracksLots),
    ARCHIVED(Item::archived),
    FAMILY(Item::family),
    MINIMUM_AGE(Item::minimumAge);

    @SuppressWarnings("ImmutableEnumChecker")
    private final Function<Item, @Nullable Object> value;

    ItemField(Function<Item, @Nullable Object> value) {
        this.value = value;
    }

    /** For two states of one row, since categories, units and tax groups have other ids in other branches. */
    static List<ItemField> changed(Item before, Item after) {
        return Stream.of(values()).filter(field -> !field.agree(before, after)).toList();
    }

    boolean agree(Item one, Item other) {
        return Objects.equals(value.apply(one), value.apply(other));
    }
}
