package flux.inventory.ledger;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNull;

import flux.inventory.movements.Entry;
import flux.inventory.movements.Movement;
import flux.inventory.movements.MovementKind;
import flux.inventory.movements.Values;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What suppliers charged for the units of one item that went back to them. Freight is not given back. */
final class SupplierCharges {
    record Charge(BigDecimal value, BigDecimal unitsNotSupplied) {
        Charge plus(Charge other) {
            return new Charge(value.add(other.value), unitsNotSupplied.add(other.unitsNotSupplied));
        }
    }

    private final Lineage lineage;
    private final Map<Entry.Key, Charge> charges = new HashMap<>();
    private final Map<Entry, BigDecimal> unitsKept = new HashMap<>();
    private final List<Entry> latestFirst = new ArrayList<>();

    /** Takes all of the item's receipts, reversals and returns to suppliers, in the order that they arrived. */
    SupplierCharges(Lineage lineage, List<Movement> rows) {
        this.lineage = lineage;
        var entries = Entry.of(rows.stream());
        var reversed = Valuation.reversedAmong(entries);
        for (var entry : entries) {
            if (entry.kind() == MovementKind.GRN && !reversed.contains(entry.asSource())) {
                latestFirst.add(0, entry);
                unitsKept.put(entry, entry.quantity());
            } else if (entry.kind() == MovementKind.SUPPLIER_RETURN) {
                var key = Entry.Key.of(entry.first());
                rows.stream()
                        .filter(lot -> Entry.Key.of(lot).equals(key))
                        .forEach(lot -> charges.merge(key, chargeFor(lot), Charge::plus));
            }
        }
    }

    Charge of(Entry sentBack) {
        return requireNonNull(charges.get(Entry.Key.of(sentBack.first())));
    }

    private Charge chargeFor(Movement lot) {
        var sameItem = lineage.partsOf(lineage.asOf(lot.itemId(), lot.occurredAt()), lot.occurredAt());
        var receipts = latestFirst.stream()
                .filter(receipt -> sameItem.contains(receipt.itemId()))
                .filter(receipt -> Objects.equals(receipt.first().sourceId(), lot.sourceId()))
                .sorted(Comparator.comparing(
                        receipt -> !Objects.equals(receipt.first().batchNo(), lot.batchNo())))
                .toList();
        var left = lot.quantity().negate();
        var value = ZERO;
        for (var receipt : receipts) {
            var units = left.min(unitsKept.getOrDefault(receipt, ZERO));
            unitsKept.merge(receipt, units, BigDecimal::subtract);
            value = value.add(Values.partOf(requireNonNull(receipt.stated()).goods(), units, receipt.quantity()));
            left = left.subtract(units);
        }
        return new Charge(value, left);
    }
}
