package flux.inventory.ledger;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNull;

import flux.inventory.movements.Entry;
import flux.inventory.movements.Movement;
import flux.inventory.movements.MovementKind;
import flux.inventory.movements.Values;
import flux.protocol.money.Money;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/** All that a document would change in one item's values, once everything after it has been valued again. */
public final class Effect {
    /** Changes in the stock's value, and in what has left it by each way. */
    public record Figures(BigDecimal stockValue, BigDecimal costOfSales, BigDecimal losses, BigDecimal transferred) {}

    private record Cell(MovementKind kind, LocalDate day) {}

    private final UUID itemId;
    private final UUID documentId;
    private final Map<Cell, BigDecimal> cells = new HashMap<>();
    private final Map<Entry.Key, BigDecimal> ownLines = new HashMap<>();
    private final LossLines losses = new LossLines();

    private Effect(UUID itemId, UUID documentId) {
        this.itemId = itemId;
        this.documentId = documentId;
    }

    /** Compares the same items as they stand, and as they would after the document. */
    static List<Effect> between(Rework rework, UUID documentId, List<Shelf> before, Collection<Shelf> after) {
        var effects = new LinkedHashMap<UUID, Effect>();
        before.forEach(shelf -> effects.put(shelf.itemId(), new Effect(shelf.itemId(), documentId)));
        for (var shelf : after) {
            var effect = requireNonNull(effects.get(shelf.itemId()));
            shelf.fresh().forEach(row -> effect.add(row, row.value()));
            effect.losses.end(Entry.of(shelf.fresh().stream()), List.of());
        }
        rework.run(after, reworked -> {
            var effect = requireNonNull(effects.get(reworked.shelf().itemId()));
            reworked.differences().forEach(mend -> effect.add(mend.entry().first(), mend.amount()));
            effect.losses.end(reworked.entries(), reworked.differences());
        });

        // What the push had already done, and was still to mend, is no effect of this document.
        for (var shelf : before) {
            var effect = requireNonNull(effects.get(shelf.itemId()));
            shelf.fresh().forEach(row -> effect.add(row, row.value().negate()));
        }
        rework.run(before, reworked -> {
            var effect = requireNonNull(effects.get(reworked.shelf().itemId()));
            reworked.differences()
                    .forEach(mend ->
                            effect.add(mend.entry().first(), mend.amount().negate()));
        });
        return List.copyOf(effects.values());
    }

    public UUID itemId() {
        return itemId;
    }

    public Figures figures() {
        return new Figures(
                Values.tidy(Money.sum(cells.values(), value -> value)),
                out(EnumSet.of(MovementKind.SALE, MovementKind.VOID, MovementKind.RETURN, MovementKind.REVALUATION)),
                Values.tidy(losses.change()),
                out(EnumSet.of(MovementKind.TRANSFER_OUT, MovementKind.TRANSFER_CANCEL)));
    }

    /** The value that moves: the document's own lines without sign, or all that rises, or all that falls. */
    public BigDecimal atStake() {
        return Money.sum(ownLines.values(), BigDecimal::abs)
                .max(Money.sum(cells.values(), value -> value.max(ZERO)))
                .max(Money.sum(cells.values(), value -> value.negate().max(ZERO)));
    }

    /** By how much the write-offs and counts that it touches turn out to have lost more. */
    public BigDecimal lossesRaised() {
        return losses.raised();
    }

    /** Whether any day's figure, or any in all, would change by a coin. */
    public boolean shows(Money money) {
        return cells.values().stream().anyMatch(value -> money.round(value).signum() != 0)
                || money.round(figures().stockValue()).signum() != 0;
    }

    private void add(Movement of, BigDecimal value) {
        cells.merge(new Cell(of.kind(), of.businessDay()), value, BigDecimal::add);
        losses.add(of, value);
        if (of.documentId().equals(documentId)) {
            ownLines.merge(Entry.Key.of(of), value, BigDecimal::add);
        }
    }

    private BigDecimal out(Set<MovementKind> kinds) {
        return Values.tidy(
                Money.sum(cells.entrySet(), cell -> kinds.contains(cell.getKey().kind()) ? cell.getValue() : ZERO)
                        .negate());
    }
}
