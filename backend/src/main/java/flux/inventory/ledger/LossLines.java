package flux.inventory.ledger;

import static java.math.BigDecimal.ZERO;

import flux.inventory.movements.Entry;
import flux.inventory.movements.Movement;
import flux.inventory.movements.MovementKind;
import flux.protocol.money.Money;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** How one item's write-offs and counts would change in value, and what each of their lines would come to. */
final class LossLines {
    private static final Set<MovementKind> KINDS =
            EnumSet.of(MovementKind.ADJUSTMENT, MovementKind.COUNT, MovementKind.LOSS);

    private final Map<Entry.Key, BigDecimal> changes = new HashMap<>();
    private final Map<Entry.Key, BigDecimal> units = new HashMap<>();
    private final Map<Entry.Key, BigDecimal> values = new HashMap<>();

    void add(Movement of, BigDecimal change) {
        if (KINDS.contains(of.kind())) {
            changes.merge(Entry.Key.of(of), change, BigDecimal::add);
        }
    }

    /** Notes how these lines would stand in the end. */
    void end(List<Entry> entries, List<Valuation.Difference> differences) {
        for (var entry : entries) {
            if (KINDS.contains(entry.kind())) {
                units.put(Entry.Key.of(entry.first()), entry.quantity());
                values.put(Entry.Key.of(entry.first()), entry.value());
            }
        }
        differences.forEach(mend ->
                values.computeIfPresent(Entry.Key.of(mend.entry().first()), (key, value) -> value.add(mend.amount())));
    }

    /** As the report of losses has it: stock that an adjustment adds is no gain there. */
    BigDecimal change() {
        return Money.sum(
                changes.entrySet(),
                line -> line.getKey().kind() == MovementKind.ADJUSTMENT
                                && unitsOf(line.getKey()).signum() > 0
                        ? ZERO
                        : line.getValue().negate());
    }

    /** A count that only finds less over than before has lost nothing. */
    BigDecimal raised() {
        return Money.sum(
                changes.entrySet(),
                line -> unitsOf(line.getKey()).signum() < 0
                        ? line.getValue()
                                .max(values.getOrDefault(line.getKey(), ZERO))
                                .negate()
                                .max(ZERO)
                        : ZERO);
    }

    private BigDecimal unitsOf(Entry.Key line) {
        return units.getOrDefault(line, ZERO);
    }
}
