package flux.inventory.ledger;

import static java.math.BigDecimal.ZERO;

import flux.inventory.movements.Cause;
import flux.inventory.movements.LotUnits;
import flux.inventory.movements.Movement;
import flux.inventory.movements.MovementKind;
import flux.protocol.money.Money;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;

/** Finds the lots that goods really left, once the receipt of the lot that they were booked from has been reversed. */
final class PhantomLot {
    private PhantomLot() {}

    /** @param rows the item's, from the receipt up to its reversal */
    static void moveTakers(StockBook stock, Cause reversal, UUID itemId, LotUnits phantom, List<Movement> rows) {
        var shelf = stock.shelf(itemId);
        var batchNo = phantom.batchNo();
        var shortfall = shelf.lot(batchNo).quantity().negate();
        var takers = rows.stream()
                .filter(row ->
                        Objects.equals(row.batchNo(), batchNo) && row.quantity().signum() < 0)
                .toList();
        // The earliest takers got whatever real units the lot had.
        var covered = Money.sum(takers, Movement::quantity)
                .negate()
                .subtract(shortfall)
                .max(ZERO);

        var arrivingLater = new LinkedHashMap<String, BigDecimal>();
        rows.forEach(row -> noteArrival(arrivingLater, row, row.quantity()));
        for (var row : rows) {
            noteArrival(arrivingLater, row, row.quantity().negate());
            if (!Objects.equals(row.batchNo(), batchNo) || row.quantity().signum() >= 0) {
                continue;
            }
            var taken = row.quantity().negate();
            var units = taken.subtract(covered)
                    .max(ZERO)
                    .min(shelf.lot(batchNo).quantity().negate());
            covered = covered.subtract(taken).max(ZERO);
            if (units.signum() > 0) {
                var asTheyWere = arrivingLater.entrySet().stream()
                        .map(later -> shelf.lot(later.getKey()))
                        .map(lot -> lot.of(lot.quantity().subtract(arrivingLater.getOrDefault(lot.batchNo(), ZERO))))
                        .toList();
                shelf.pick(
                                units,
                                Picking.UNEXPIRED_FIRST,
                                row.businessDay(),
                                asTheyWere,
                                stock.ownLots(row.itemId(), row.occurredAt()))
                        .forEach(lot -> stock.settle(reversal, itemId, phantom, lot));
            }
        }
        // What no lot had at the time was short, and the next deliveries would have settled it.
        arrivingLater.keySet().forEach(later -> stock.settleShortfall(reversal, itemId, later));
    }

    private static void noteArrival(Map<String, BigDecimal> arrivals, Movement row, BigDecimal units) {
        if (row.batchNo() != null && row.quantity().signum() > 0 && row.kind() != MovementKind.SETTLEMENT) {
            arrivals.merge(row.batchNo(), units, BigDecimal::add);
        }
    }
}
