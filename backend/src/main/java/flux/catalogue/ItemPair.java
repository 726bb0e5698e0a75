package flux.catalogue;

import flux.audit.AuditLog;
import flux.branches.TillSetups;
import flux.platform.Person;
import flux.platform.Problem;
import flux.platform.db.Transaction;
import flux.protocol.Barcodes;
import flux.protocol.Limits;
import flux.protocol.Require;
import flux.protocol.changes.Item;
import flux.protocol.changes.Pack;
import flux.protocol.changes.TillSetup;
import flux.protocol.changes.Unit;
import flux.protocol.money.Money;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Two items that are one thing, and what merging them does to the catalogue. */
public record ItemPair(Item kept, Item gone) {
    /** Writes both, and gives the one that stays as it now is. */
    public Item merge(Transaction transaction, Person by) {
        requireOneThing(transaction);
        var merged = gone.changed(item -> {
            item.archived = true;
            item.mergedInto = kept.id();
        });
        Items.save(transaction, by, List.of(new Items.Edit(gone, merged)));
        AuditLog.write(transaction, AuditLog.change(by, "item", gone.id(), gone.name(), gone, merged));
        transaction.execute(
                "update items set merged_into = ?, version = ? where location_id = :branch and merged_into = ?",
                kept.id(),
                transaction.lock(),
                gone.id());
        moveQuickKey(transaction, by);
        return Items.saveOne(transaction, by, kept, with(freeCodesOfGone(transaction)));
    }

    private void requireOneThing(Transaction transaction) {
        Require.that(!kept.id().equals(gone.id()), "itemId", "must be another item");
        for (var item : List.of(kept, gone)) {
            if (item.mergedInto() != null) {
                throw MergedItems.alreadyMerged(item, "itemId");
            }
        }
        if (kept.archived()) {
            throw Problem.conflict(
                    "item_archived", "itemId", kept.name() + " is archived, so it cannot be the one that stays.");
        }
        if (!haveOneUnit(transaction)) {
            throw Problem.conflict(
                    "different_units",
                    "itemId",
                    gone.name() + " and " + kept.name()
                            + " are counted in different units, so their stock cannot be added.");
        }
    }

    /** An item with no unit is counted in whole pieces, whatever the other calls those. */
    private boolean haveOneUnit(Transaction transaction) {
        var unitIds =
                Stream.of(kept.unitId(), gone.unitId()).filter(Objects::nonNull).toList();
        if (unitIds.size() != 1) {
            return Objects.equals(kept.unitId(), gone.unitId());
        }
        return !transaction
                .one(Unit.class, "select * from units where location_id = :branch and id = ?", unitIds.get(0))
                .fractional();
    }

    /** Its SKU becomes one more code, so that any till finds the item by it. */
    private Item freeCodesOfGone(Transaction transaction) {
        var withSku = gone.changed(item -> {
            item.archived = false;
            if (gone.sku().length() <= Limits.CODE_LENGTH
                    && !Items.skuKey(gone.sku()).equals(Items.skuKey(kept.sku()))
                    && !gone.barcodeKeys().contains(Barcodes.key(gone.sku()))) {
                item.barcodes = Stream.concat(gone.barcodes().stream(), Stream.of(gone.sku()))
                        .toList();
            }
        });
        return Items.withoutTakenBarcodes(transaction, List.of(withSku)).get(0);
    }

    private Item with(Item other) {
        var barcodes = Stream.concat(kept.barcodes().stream(), other.barcodes().stream())
                .toList();
        var packs = packsWith(other);
        Require.size("barcodes", barcodes, ItemInput.MOST_BARCODES);
        ItemInput.requirePacks(packs);
        return kept.changed(item -> {
            item.barcodes = barcodes;
            item.packs = packs;
            item.tracksLots |= other.tracksLots();
            item.unitId = item.unitId != null ? item.unitId : other.unitId();
            item.categoryId = item.categoryId != null ? item.categoryId : other.categoryId();
            item.minimumAge = Stream.of(kept.minimumAge(), other.minimumAge())
                    .filter(Objects::nonNull)
                    .max(Integer::compare)
                    .orElse(null);
        });
    }

    private List<Pack> packsWith(Item other) {
        var bySize = new LinkedHashMap<BigDecimal, Pack>();
        Stream.concat(kept.packs().stream(), other.packs().stream())
                .forEach(pack -> bySize.merge(Money.plain(pack.size()), pack, ItemPair::onePack));
        return List.copyOf(bySize.values());
    }

    private static Pack onePack(Pack ours, Pack theirs) {
        if (ours.barcode() != null && theirs.barcode() != null) {
            throw Problem.conflict(
                    "packs_clash",
                    "packs",
                    "Both items have a pack of " + Money.plain(ours.size()).toPlainString()
                            + " with a barcode, and a pack has only one. Remove one of them first.");
        }
        return ours.barcode() != null ? ours : new Pack(ours.name(), ours.size(), ours.price(), theirs.barcode());
    }

    private void moveQuickKey(Transaction transaction, Person by) {
        var setup = TillSetups.current(transaction);
        if (setup.quickKeys().contains(gone.id())) {
            var keys = setup.quickKeys().stream().map(id -> id.equals(gone.id()) ? kept.id() : id);
            TillSetups.save(transaction, by, new TillSetup(setup.waysToPay(), keys.toList()));
        }
    }
}
