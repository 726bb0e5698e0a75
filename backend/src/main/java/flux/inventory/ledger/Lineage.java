package flux.inventory.ledger;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/**
 * An item and those that were merged into it. They share one shelf, while each row of the ledger goes on naming the item
 * that its document named.
 *
 * @param merges each after those that made its two sides
 */
record Lineage(UUID itemId, List<Merge> merges) {
    record Merge(UUID itemId, UUID intoId, Instant at) {}

    boolean isMerged() {
        return !merges.isEmpty();
    }

    Merge lastMerge() {
        return merges.get(merges.size() - 1);
    }

    Set<UUID> itemIds() {
        return partsOf(itemId, Instant.MAX);
    }

    /** The item that this one had become by then. */
    UUID asOf(UUID id, Instant time) {
        var became = id;
        for (var merge : merges) {
            if (merge.itemId().equals(became) && time.isAfter(merge.at())) {
                became = merge.intoId();
            }
        }
        return became;
    }

    /** This item, and those that had become part of it by then. */
    Set<UUID> partsOf(UUID id, Instant time) {
        var parts = new HashSet<>(Set.of(id));
        for (int index = merges.size() - 1; index >= 0; index--) {
            var merge = merges.get(index);
            if (parts.contains(merge.intoId()) && time.isAfter(merge.at())) {
                parts.add(merge.itemId());
            }
        }
        return parts;
    }

    /** Whether this item stood for the whole shelf at that time. */
    boolean isWhole(UUID id, Instant time) {
        return !isMerged() || partsOf(id, time).size() > merges.size();
    }

    /** One of the two items of the last merge, as it was until then. */
    Lineage side(UUID id) {
        var earlier = new Lineage(id, merges.subList(0, merges.size() - 1));
        var parts = earlier.itemIds();
        return new Lineage(
                id,
                earlier.merges.stream()
                        .filter(merge -> parts.contains(merge.intoId()))
                        .toList());
    }

    Lineage joinedBy(Lineage other, Instant time) {
        var all = new ArrayList<>(merges);
        all.addAll(other.merges);
        all.add(new Merge(other.itemId, itemId, time));
        return new Lineage(itemId, all);
    }
}
