package flux.inventory.ledger;

import static java.math.BigDecimal.ZERO;

import flux.inventory.movements.Entry;
import flux.inventory.movements.LotUnits;
import flux.inventory.movements.Movement;
import flux.inventory.movements.MovementKind;
import flux.protocol.money.Money;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Follows the units of one line through the settlements since, to find the lots that they really came from. A lot's
 * shortfall is that of its latest takers, and a settlement takes over its earliest part.
 */
final class LotTrail {
    private static final class Lot {
        BigDecimal onHand = ZERO;
        BigDecimal ours = ZERO;
        BigDecimal takenSince = ZERO;
    }

    private final Shelf shelf;
    private final Map<Optional<String>, Lot> lots = new LinkedHashMap<>();
    private final Set<Entry.Line> laterTakers = new HashSet<>();

    /** @param rows the item's, from the line's first on */
    LotTrail(Shelf shelf, Entry.Line ours, List<Movement> rows) {
        this.shelf = shelf;
        rows.forEach(row -> lotOf(row).onHand = lotOf(row).onHand.subtract(row.quantity()));

        for (int index = 0; index < rows.size(); index++) {
            var row = rows.get(index);
            var lot = lotOf(row);
            var line = new Entry.Line(row.documentId(), row.line());
            var source = new Entry.Line(row.sourceId(), row.sourceLine());
            if (row.kind() == MovementKind.SETTLEMENT) {
                if (row.quantity().signum() > 0) {
                    settle(lot, lotOf(rows.get(index + 1)), row.quantity());
                }
            } else if (line.equals(ours) || source.equals(ours)) {
                lot.ours = lot.ours.subtract(row.quantity());
            } else if (row.quantity().signum() < 0 && row.kind() != MovementKind.GRN_REVERSAL) {
                laterTakers.add(line);
                lot.takenSince = lot.takenSince.subtract(row.quantity());
            } else if (laterTakers.contains(source)) {
                lot.takenSince = lot.takenSince.subtract(row.quantity()).max(ZERO);
            }
            lot.onHand = lot.onHand.add(row.quantity());
        }
    }

    /** Where units that come back belong: first what was never there, then the lots in the order they were taken. */
    List<LotUnits> placesFor(BigDecimal units) {
        var places = new ArrayList<LotUnits>();
        var shortFirst = lots.entrySet().stream()
                .sorted(Comparator.comparing(lot -> lot.getValue().onHand.signum() >= 0))
                .toList();
        for (var lot : shortFirst) {
            var part = units.subtract(Money.sum(places, LotUnits::quantity)).min(lot.getValue().ours);
            if (part.signum() > 0) {
                places.add(new LotUnits(lot.getKey().orElse(null), null, part));
            }
        }
        var unplaced = units.subtract(Money.sum(places, LotUnits::quantity));
        if (unplaced.signum() > 0) {
            places.add(LotUnits.ofNoLot(unplaced));
        }
        return places;
    }

    private static void settle(Lot from, Lot onto, BigDecimal units) {
        var upToOurs = from.onHand.negate().subtract(from.takenSince).max(ZERO);
        var beforeOurs = upToOurs.subtract(from.ours).max(ZERO);
        var ours = units.min(upToOurs).subtract(beforeOurs).max(ZERO);
        var later = units.subtract(upToOurs).max(ZERO);
        from.ours = from.ours.subtract(ours);
        onto.ours = onto.ours.add(ours);
        from.takenSince = from.takenSince.subtract(later);
        onto.takenSince = onto.takenSince.add(later);
    }

    private Lot lotOf(Movement row) {
        return lots.computeIfAbsent(Optional.ofNullable(row.batchNo()), key -> {
            var lot = new Lot();
            lot.onHand = shelf.lot(row.batchNo()).quantity();
            return lot;
        });
    }
}
