package flux.protocol.changes;

import flux.protocol.Barcodes;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An item with no {@code price} asks for one at the till. {@code taxRate} is a percentage: with a {@code taxGroupId}, what that group comes to. Variants share a tile under
 * the name of their {@code family}. {@code photoId} changes whenever the photo does. {@code coming} holds the changes
 * that are set for a time, soonest first, and {@code switchedAt} is when the last such change took effect.
 * One that was merged is archived for good, and {@code mergedInto} names the item that stands for it now.
 */
public record Item(
        UUID id,
        String sku,
        String name,
        @Nullable BigDecimal price,
        BigDecimal taxRate,
        @Nullable UUID categoryId,
        @Nullable UUID unitId,
        List<String> barcodes,
        List<Pack> packs,
        boolean tracksLots,
        boolean archived,
        @Nullable String family,
        @Nullable Integer minimumAge,
        @Nullable UUID photoId,
        @Nullable List<ComingPrice> coming,
        @Nullable Instant switchedAt,
        @Nullable UUID mergedInto,
        @Nullable UUID taxGroupId) {

    public Item(
            UUID id,
            String sku,
            String name,
            @Nullable BigDecimal price,
            BigDecimal taxRate,
            @Nullable UUID categoryId,
            @Nullable UUID unitId,
            List<String> barcodes,
            List<Pack> packs,
            boolean tracksLots,
            boolean archived) {
        this(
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
                null,
                null,
                null,
                null,
                null,
                null,
                null);
    }

    public Item priced(@Nullable BigDecimal newPrice, BigDecimal newTaxRate) {
        return changed(item -> {
            item.price = newPrice;
            item.taxRate = newTaxRate;
        });
    }

    /** Its {@code taxRate} is settled when it is saved. */
    public Item inGroup(@Nullable UUID newTaxGroupId) {
        return changed(item -> item.taxGroupId = newTaxGroupId);
    }

    public Item packed(List<Pack> newPacks) {
        return changed(item -> item.packs = newPacks);
    }

    public Item withSku(String newSku) {
        return changed(item -> item.sku = newSku);
    }

    public Item withPhoto(@Nullable UUID newPhotoId) {
        return changed(item -> item.photoId = newPhotoId);
    }

    /** With the other's price, and its price for each size of pack that both have. */
    public Item pricedAs(Item other) {
        var repriced = packs.stream()
                .map(pack -> other.packs.stream()
                        .filter(theirs -> theirs.size().compareTo(pack.size()) == 0)
                        .findFirst()
                        .map(theirs -> new Pack(pack.name(), pack.size(), theirs.price(), pack.barcode()))
                        .orElse(pack));
        return priced(other.price, taxRate).packed(repriced.toList());
    }

    /** The same item for another branch, which cannot read this one's photo. */
    public Item copy(UUID newId, @Nullable UUID newCategoryId, @Nullable UUID newUnitId) {
        return changed(item -> {
            item.id = newId;
            item.categoryId = newCategoryId;
            item.unitId = newUnitId;
            item.archived = false;
            item.photoId = null;
            item.taxGroupId = null;
            item.coming = null;
            item.switchedAt = null;
            item.mergedInto = null;
        });
    }

    public Item keepingBarcodes(Predicate<String> keep) {
        return changed(item -> {
            item.barcodes = barcodes.stream().filter(keep).toList();
            item.packs = packs.stream().map(pack -> pack.keepingBarcode(keep)).toList();
        });
    }

    public List<ComingPrice> comingPrices() {
        return coming == null ? List.of() : coming;
    }

    /** Changes for the same instant keep their order, and the last wins. */
    public Item withComing(List<ComingPrice> changes) {
        var inOrder = changes.stream()
                .sorted(Comparator.comparing(ComingPrice::startsAt))
                .toList();
        return changed(item -> item.coming = inOrder.isEmpty() ? null : inOrder);
    }

    /** With what is set for a time in the other, which is this item before an edit. */
    public Item scheduledAs(@Nullable Item other) {
        return changed(item -> {
            item.coming = other == null ? null : other.coming;
            item.switchedAt = other == null ? null : other.switchedAt;
        });
    }

    /** The item once every change that is due by then has taken effect. */
    public Item asOf(Instant time) {
        if (coming == null || !coming.get(0).isDueBy(time)) {
            return this;
        }
        var next = coming.get(0);
        return next.appliedTo(this)
                .withComing(coming.subList(1, coming.size()))
                .changed(item -> item.switchedAt = next.startsAt())
                .asOf(time);
    }

    /** A copy with whichever fields the edit sets. */
    public Item changed(Consumer<ItemFields> edit) {
        var fields = new ItemFields(this);
        edit.accept(fields);
        return fields.toItem();
    }

    /** The keys that a scan finds this item by: none, once it is archived. */
    public List<String> barcodeKeys() {
        var ofPacks = packs.stream().map(Pack::barcode).filter(Objects::nonNull);
        return archived
                ? List.of()
                : Stream.concat(barcodes.stream(), ofPacks).map(Barcodes::key).toList();
    }

    public boolean hasUnitPriceOf(Item other) {
        return Comparator.nullsFirst(BigDecimal::compareTo).compare(price, other.price) == 0;
    }

    public boolean hasPricesOf(Item other) {
        return hasUnitPriceOf(other) && isTaxedAs(other) && packs.equals(other.packs);
    }

    public boolean hasSingleRate(BigDecimal percent) {
        return taxGroupId == null && taxRate.compareTo(percent) == 0;
    }

    public boolean isTaxedAs(Item other) {
        return taxRate.compareTo(other.taxRate) == 0 && Objects.equals(taxGroupId, other.taxGroupId);
    }
}
