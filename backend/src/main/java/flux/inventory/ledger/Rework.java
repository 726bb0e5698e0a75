package flux.inventory.ledger;

import flux.inventory.movements.Entry;
import flux.inventory.movements.Movement;
import flux.inventory.movements.MovementKind;
import flux.inventory.movements.StatedCost;
import flux.protocol.money.Money;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Set;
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
            Shelf shelf,
            List<Entry> entries,
            List<Valuation.Difference> differences,
            BigDecimal average,
            @Nullable Instant costedAt,
            @Nullable List<UUID> costVia) {}

    /** What was on hand just before the entry at this index. */
    private record Cut(int index, BigDecimal onHand, BigDecimal value) {}

    private final StoredLedger ledger;
    private final UUID branchId;

    Rework(StoredLedger ledger, UUID branchId) {
        this.branchId = branchId;
        this.ledger = ledger;
    }

    void run(Collection<Shelf> shelves, Consumer<Result> sink) {
        var waiting = new HashMap<UUID, Shelf>();
        shelves.stream().filter(Shelf::needsRework).forEach(shelf -> waiting.put(shelf.itemId(), shelf));
        waiting.values().stream()
                .filter(shelf -> shelf.fresh().stream().anyMatch(row -> row.kind() == MovementKind.SUPPLIER_RETURN))
                .forEach(shelf -> ledger.wantPurchasesOf(shelf.itemId()));

        for (int round = 0; !waiting.isEmpty(); round++) {
            var starts = new HashMap<Shelf, Instant>();
            for (var shelf : waiting.values()) {
                boolean recent = round < MARGINS.size() && shelf.canBeValuedFrom(shelf.changedSince());
                starts.put(shelf, recent ? shelf.changedSince().minus(MARGINS.get(round)) : StoredLedger.BEGINNING);
            }
            ledger.eachSince(starts, (shelf, rows) -> {
                var result = value(shelf, rows, StoredLedger.BEGINNING.equals(starts.get(shelf)));
                if (result != null) {
                    waiting.remove(shelf.itemId());
                    sink.accept(result);
                }
            });
        }
    }

    /** Nothing, if the rows do not go back far enough. */
    private @Nullable Result value(Shelf shelf, List<Movement> rows, boolean whole) {
        var entries = Entry.of(Stream.concat(rows.stream(), shelf.fresh().stream()));
        var reversed = Valuation.reversedAmong(entries);
        var stored = shelf.stored();
        var cut = lastSoundMoment(shelf, rows, entries, reversed);
        if (cut != null) {
            var rest = entries.subList(cut.index(), entries.size());
            var valuation = valuation(shelf, rest);
            valuation.runFrom(new Pool(cut.onHand(), cut.value(), stored.averageCost()));
            return new Result(
                    shelf, rest, valuation.differences(), valuation.average(), stored.costedAt(), stored.costVia());
        }
        if (!whole) {
            return null;
        }

        var valuation = valuation(shelf, entries);
        valuation.runFromTheBeginning(shelf.lineage());
        var first = valuation.firstCosted(entries);
        return new Result(
                shelf,
                entries,
                valuation.differences(),
                valuation.average(),
                first.map(Entry::time).orElse(null),
                first.map(Entry::stated).map(StatedCost::storedVia).orElse(null));
    }

    private Valuation valuation(Shelf shelf, List<Entry> entries) {
        boolean sentBack = entries.stream().anyMatch(entry -> entry.kind() == MovementKind.SUPPLIER_RETURN);
        return new Valuation(
                branchId,
                entries,
                new SupplierCharges(shelf.lineage(), sentBack ? ledger.purchasesOf(shelf) : List.of()));
    }

    /** Up to the change, when the cost was known and no shortfall was open: nothing earlier depends on what follows. */
    private static @Nullable Cut lastSoundMoment(
            Shelf shelf, List<Movement> rows, List<Entry> entries, Set<Entry.Line> reversed) {
        var onHand = shelf.stored().onHand().subtract(Money.sum(rows, Movement::quantity));
        var value = shelf.stored().value().subtract(Money.sum(rows, Movement::value));
        Cut last = null;
        for (int index = 0; index < entries.size(); index++) {
            var entry = entries.get(index);
            if (entry.time().isAfter(shelf.changedSince())) {
                break;
            }
            boolean bringsItsCost =
                    entry.stated() != null && entry.quantity().signum() > 0 && !reversed.contains(entry.asSource());
            boolean sound = onHand.signum() > 0
                    ? value.signum() >= 0
                    : onHand.signum() == 0 && value.signum() == 0 && bringsItsCost;
            boolean newMoment = index == 0 || entries.get(index - 1).time().isBefore(entry.time());
            if (sound && newMoment && shelf.canBeValuedFrom(entry.time())) {
                last = new Cut(index, onHand, value);
            }
            onHand = onHand.add(entry.quantity());
            value = value.add(entry.value());
        }
        return last;
    }
}
