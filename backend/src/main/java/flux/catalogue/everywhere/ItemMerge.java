package flux.catalogue.everywhere;

import flux.catalogue.ItemInput;
import flux.catalogue.ItemTax;
import flux.catalogue.PriceBasis;
import flux.protocol.Barcodes;
import flux.protocol.changes.Item;
import flux.protocol.changes.Pack;
import flux.protocol.changes.TaxGroup;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lays a change over a branch's own row of the item: the rule of what follows, and of what the branch keeps. */
final class ItemMerge {
    private final ItemChange change;
    private final Item after;
    private final Item own;
    private final ItemTax ownTax;
    private final @Nullable PriceBasis basis;
    private final boolean isEditedSince;

    /** There is no {@code basis} in another currency. */
    ItemMerge(
            ItemChange change,
            Item own,
            @Nullable TaxGroup ownGroup,
            @Nullable PriceBasis basis,
            boolean isEditedSince) {
        this.change = change;
        this.after = change.after();
        this.own = own;
        this.ownTax = ItemTax.of(own, ownGroup);
        this.basis = basis;
        this.isEditedSince = isEditedSince;
    }

    /** The item for a branch that lacks it. In another currency, its till asks for the price. */
    static Item fresh(Item theirs, ItemTax tax, @Nullable PriceBasis basis) {
        if (basis != null) {
            return basis.carry(theirs, tax);
        }
        var packs = theirs.packs().stream().map(pack -> priced(pack, null));
        return theirs.priced(null, tax.rate()).packed(packs.toList());
    }

    /** The ids and the {@code group} are this branch's, of what the change names. */
    Item merged(@Nullable UUID categoryId, @Nullable UUID unitId, @Nullable TaxGroup group) {
        boolean takesTax = takesTax() && (group != null || change.taxGroup() == null);
        var tax = takesTax ? ItemTax.of(after, group) : ownTax;
        var groupId = group == null ? null : group.id();
        return own.changed(item -> {
            item.sku = takes(ItemField.SKU) ? after.sku() : own.sku();
            item.name = takes(ItemField.NAME) ? after.name() : own.name();
            item.categoryId = takes(ItemField.CATEGORY) ? categoryId : own.categoryId();
            item.unitId = takes(ItemField.UNIT) ? unitId : own.unitId();
            item.tracksLots = takes(ItemField.TRACKS_LOTS) ? after.tracksLots() : own.tracksLots();
            item.archived = takes(ItemField.ARCHIVED) ? after.archived() : own.archived();
            item.family = takes(ItemField.FAMILY) ? after.family() : own.family();
            item.minimumAge = takes(ItemField.MINIMUM_AGE) ? after.minimumAge() : own.minimumAge();
            item.taxRate = takesTax ? tax.rate() : own.taxRate();
            item.taxGroupId = takesTax ? groupId : own.taxGroupId();
            item.price = price(tax);
            item.barcodes = change.has(ItemField.BARCODES) ? barcodes() : own.barcodes();
            item.packs = takes(ItemField.PACKS) ? packs(tax) : ownPacks(tax);
        });
    }

    private boolean takes(ItemField field) {
        var before = change.before();
        return change.has(field) && (!isEditedSince || (before != null && field.agree(before, own)));
    }

    private boolean overrules(ItemField field) {
        return change.overrules() && change.has(field) && !isEditedSince;
    }

    boolean takesTax() {
        var former = change.formerTax();
        var usual = isEditedSince ? null : change.usual();
        boolean followed = (former != null && former.isSameAs(ownTax))
                || (usual != null && usual.tax().isSameAs(ownTax));
        return overrules(ItemField.TAX_RATE) || (change.has(ItemField.TAX_RATE) && followed);
    }

    private @Nullable BigDecimal price(ItemTax tax) {
        if (basis == null) {
            return own.price();
        }
        var before = change.before();
        var usual = isEditedSince ? null : change.usual();
        boolean wasAsOrigin = before != null && basis.agree(before.price(), own.price(), ownTax);
        boolean wasUsual = usual != null && basis.agree(usual.price(), own.price(), ownTax);
        // Between tax bases, a new rate alone would part two prices that had agreed.
        boolean isRebased = basis.converts() && !tax.comesToTheSameAs(ownTax);
        boolean follows = change.has(ItemField.PRICE) ? wasAsOrigin || wasUsual : wasAsOrigin && isRebased;
        return follows || overrules(ItemField.PRICE) ? basis.carry(after.price(), tax) : own.price();
    }

    /** What was added is added and what was removed is removed, so a code that only this branch uses stays. */
    private List<String> barcodes() {
        if (overrules(ItemField.BARCODES)) {
            return after.barcodes();
        }
        var byKey = new LinkedHashMap<String, String>();
        own.barcodes().forEach(barcode -> byKey.put(Barcodes.key(barcode), barcode));
        var before = change.before();
        if (before != null) {
            var kept = after.barcodes().stream().map(Barcodes::key).toList();
            before.barcodes().stream()
                    .map(Barcodes::key)
                    .filter(key -> !kept.contains(key))
                    .forEach(byKey::remove);
        }
        after.barcodes().forEach(barcode -> byKey.putIfAbsent(Barcodes.key(barcode), barcode));
        return byKey.values().stream().limit(ItemInput.MOST_BARCODES).toList();
    }

    /** Packs are known by their size. One that the change left alone stays as it is here, and so does an own price. */
    private List<Pack> packs(ItemTax tax) {
        var before = change.before();
        var were = before == null ? List.<Pack>of() : before.packs();
        var theirs = after.packs().stream()
                .flatMap(pack -> were.contains(pack) && !overrules(ItemField.PACKS)
                        ? like(pack, ownPacks(tax)).stream()
                        : Stream.of(priced(pack, packPrice(pack, were, tax))));
        var onlyHere = own.packs().stream()
                .filter(pack -> !overrules(ItemField.PACKS))
                .filter(pack ->
                        like(pack, were).isEmpty() && like(pack, after.packs()).isEmpty());
        return Stream.concat(theirs, onlyHere).limit(ItemInput.MOST_PACKS).toList();
    }

    /** As with the item's price, a new rate must not part the prices of a pack that had agreed between tax bases. */
    private List<Pack> ownPacks(ItemTax tax) {
        var before = change.before();
        if (before == null || basis == null || !basis.converts() || tax.comesToTheSameAs(ownTax)) {
            return own.packs();
        }
        return own.packs().stream()
                .map(ours -> like(ours, before.packs())
                        .map(was -> priced(ours, packPrice(was, before.packs(), tax)))
                        .orElse(ours))
                .toList();
    }

    private @Nullable BigDecimal packPrice(Pack pack, List<Pack> were, ItemTax tax) {
        var ours = like(pack, own.packs()).orElse(null);
        if (basis == null) {
            return ours == null ? null : ours.price();
        }
        var was = like(pack, were).orElse(null);
        if (ours == null
                || overrules(ItemField.PACKS)
                || (was != null && basis.agree(was.price(), ours.price(), ownTax.onPackOf(pack.size())))) {
            return basis.carry(pack.price(), tax.onPackOf(pack.size()));
        }
        return ours.price();
    }

    private static Optional<Pack> like(Pack pack, List<Pack> others) {
        return others.stream()
                .filter(other -> other.size().compareTo(pack.size()) == 0)
                .findFirst();
    }

    private static Pack priced(Pack pack, @Nullable BigDecimal price) {
        return new Pack(pack.name(), pack.size(), price, pack.barcode());
    }
}
