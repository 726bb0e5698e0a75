package flux.protocol.changes;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An item while {@link Item#changed} edits it, so that an edit names only the fields that it sets. */
public final class ItemFields {
    public UUID id;
    public String sku;
    public String name;
    public @Nullable BigDecimal price;
    public BigDecimal taxRate;
    public @Nullable UUID categoryId;
    public @Nullable UUID unitId;
    public List<String> barcodes;
    public List<Pack> packs;
    public boolean tracksLots;
    public boolean archived;
    public @Nullable String family;
    public @Nullable Integer minimumAge;
    public @Nullable UUID photoId;
    public @Nullable List<ComingPrice> coming;
    public @Nullable Instant switchedAt;
    public @Nullable UUID mergedInto;
    public @Nullable UUID taxGroupId;

    ItemFields(Item item) {
        id = item.id();
        sku = item.sku();
        name = item.name();
        price = item.price();
        taxRate = item.taxRate();
        categoryId = item.categoryId();
        unitId = item.unitId();
        barcodes = item.barcodes();
        packs = item.packs();
        tracksLots = item.tracksLots();
        archived = item.archived();
        family = item.family();
        minimumAge = item.minimumAge();
        photoId = item.photoId();
        coming = item.coming();
        switchedAt = item.switchedAt();
        mergedInto = item.mergedInto();
        taxGroupId = item.taxGroupId();
    }

    Item toItem() {
        return new Item(
                id,
                sku,
                name,
                price,
                taxRate,
                categoryId,
                unitId,
                barcodes,
                packs,
                tracksLots,
                archived,
                family,
                minimumAge,
                photoId,
                coming,
                switchedAt,
                mergedInto,
                taxGroupId);
    }
}
