package flux.inventory.movements;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One line of one document as it now stands in the ledger: the sum of its lots, and of all that has mended it. */
public final class Entry {
    public record Key(UUID documentId, int line, MovementKind kind, Instant time) {
        public static Key of(Movement row) {
            return new Key(row.documentId(), row.line(), row.kind(), row.occurredAt());
        }
    }

    /** A line that a later one may name as its source. */
    public record Line(@Nullable UUID documentId, @Nullable Integer line) {}

    private final Movement first;
    private BigDecimal quantity;
    private BigDecimal value;
    private @Nullable StatedCost stated;

    Entry(Movement first) {
        this.first = first;
        quantity = first.quantity();
        value = first.value();
        stated = first.statedCost();
    }

    /** Takes rows in the order that they arrived, and gives entries in the order that they happened. */
    public static List<Entry> of(Stream<Movement> rows) {
        var entries = new LinkedHashMap<Key, Entry>();
        rows.forEachOrdered(row -> entries.merge(Key.of(row), new Entry(row), Entry::absorb));
        var inOrder = new ArrayList<>(entries.values());
        inOrder.sort(Comparator.comparing(Entry::time));
        return inOrder;
    }

    public Movement first() {
        return first;
    }

    public UUID itemId() {
        return first.itemId();
    }

    public int line() {
        return first.line();
    }

    public MovementKind kind() {
        return first.kind();
    }

    public Instant time() {
        return first.occurredAt();
    }

    public BigDecimal quantity() {
        return quantity;
    }

    public BigDecimal value() {
        return value;
    }

    public @Nullable StatedCost stated() {
        return stated;
    }

    public BigDecimal statedUnitCost() {
        var amount = requireNonNull(stated).amount();
        return quantity.signum() == 0 ? amount : Values.perUnit(amount, quantity);
    }

    public Line asSource() {
        return new Line(first.documentId(), first.line());
    }

    public Line source() {
        return new Line(first.sourceId(), first.sourceLine());
    }

    /** Where the gap between this line's value and the stock that it moved is booked. */
    public Entry revaluation() {
        return new Entry(first.as(MovementKind.REVALUATION));
    }

    public boolean reverses() {
        return kind() == MovementKind.GRN_REVERSAL && quantity.compareTo(ZERO) < 0;
    }

    private Entry absorb(Entry later) {
        quantity = quantity.add(later.quantity);
        value = value.add(later.value);
        stated = later.stated;
        return this;
    }
}
