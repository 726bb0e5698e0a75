package flux.inventory.ledger;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNull;

import flux.protocol.money.Money;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Values items again from their earliest change on, reading no more of their history than it must, an item at a time. */
final class Rework {
    /** How far before the change to look for a sound start, before reading all of the history. */
    private static final List<Duration> MARGINS = List.of(Duration.ZERO, Duration.ofDays(7), Duration.ofDays(90));

    /** {@code entries} are those that were valued. */
    record Result(
            Holding holding,
            List<Entry> entries,
            List<Valuation.Difference> differences,
            BigDecimal average,
            @Nullable Instant costedAt) {}

    private final StoredLedger ledger;

    Rework(StoredLedger ledger) {
        this.ledger = ledger;
    }

    void run(Collection<Holding> holdings, Consumer<Result> sink) {
        var waiting = new HashMap<UUID, Holding>();
        holdings.stream().filter(Holding::needsRework).forEach(holding -> waiting.put(holding.itemId(), holding));
        waiting.values().stream()
                .filter(holding -> holding.fresh().stream().anyMatch(row -> row.kind() == MovementKind.SUPPLIER_RETURN))
                .forEach(holding -> ledger.wantPurchasesOf(holding.itemId()));

        for (int round = 0; !waiting.isEmpty(); round++) {
            var starts = new HashMap<UUID, Instant>();
            for (var holding : waiting.values()) {
                boolean recent = round < MARGINS.size() && holding.wasCostedBefore(holding.changedSince());
                starts.put(
                        holding.itemId(),
                        recent ? holding.changedSince().minus(MARGINS.get(round)) : StoredLedger.BEGINNING);
            }
            ledger.eachSince(starts, (itemId, rows) -> {
                var result = value(requireNonNull(waiting.get(itemId)), rows, isWhole(starts, itemId));
                if (result != null) {
                    waiting.remove(itemId);
                    sink.accept(result);
                }
            });
        }
    }

    private static boolean isWhole(Map<UUID, Instant> starts, UUID itemId) {
        return StoredLedger.BEGINNING.equals(starts.get(itemId));
    }

    /**
     * Starts at the last sound moment before the change: one when the cost was known and no shortfall was open, so that
     * nothing earlier can depend on what follows. Nothing, if these rows have no such moment.
     */
    private @Nullable Result value(Holding holding, List<Movement> rows, boolean whole) {
        var entries = Entry.of(Stream.concat(rows.stream(), holding.fresh().stream()));
        var reversed = Valuation.reversedAmong(entries);
        var onHand = holding.stored().onHand().subtract(Money.sum(rows, Movement::quantity));
        var value = holding.stored().value().subtract(Money.sum(rows, Movement::value));

        record Start(int index, BigDecimal onHand, BigDecimal value) {}
        Start start = null;
        for (int index = 0;
                index < entries.size() && !entries.get(index).time().isAfter(holding.changedSince());
                index++) {
            var entry = entries.get(index);
            boolean bringsItsCost =
                    entry.stated() != null && entry.quantity().signum() > 0 && !reversed.contains(entry.asSource());
            boolean sound = onHand.signum() > 0
                    ? value.signum() >= 0
                    : onHand.signum() == 0 && value.signum() == 0 && bringsItsCost;
            boolean newMoment = index == 0 || entries.get(index - 1).time().isBefore(entry.time());
            if (sound && newMoment && holding.wasCostedBefore(entry.time())) {
                start = new Start(index, onHand, value);
            }
            onHand = onHand.add(entry.quantity());
            value = value.add(entry.value());
        }
        if (start == null && !whole) {
            return null;
        }

        var valued = start == null ? entries : entries.subList(start.index(), entries.size());
        boolean sentBack = valued.stream().anyMatch(entry -> entry.kind() == MovementKind.SUPPLIER_RETURN);
        var charges = new SupplierCharges(sentBack ? ledger.purchasesOf(holding) : List.of());
        var valuation = new Valuation(
                start == null ? ZERO : start.onHand(), start == null ? ZERO : start.value(), valued, charges);
        return new Result(
                holding,
                valued,
                valuation.differences(),
                valuation.average(),
                start == null ? valuation.firstCostedAt() : holding.stored().costedAt());
    }
}
