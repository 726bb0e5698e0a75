package flux.inventory.ledger;

import static java.math.BigDecimal.ZERO;

import flux.inventory.movements.Cause;
import flux.inventory.movements.Entry;
import flux.inventory.movements.LotUnits;
import flux.inventory.movements.Movement;
import flux.inventory.movements.MovementKind;
import flux.inventory.movements.Values;
import flux.protocol.money.Money;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Brings back what a line took out, and takes back what a receipt brought in. */
public final class Undoing {
    private Undoing() {}

    /**
     * Returns units of a sale's or a dispatch's line, at what they cost, and gives that value.
     *
     * @param lot where they go, if that is known; else to the lots that they came from
     */
    public static BigDecimal giveBack(
            StockBook stock, Cause undoing, Entry taken, BigDecimal units, @Nullable LotUnits lot) {
        var first = taken.first();
        var cause = undoing.from(first.documentId(), first.line()).notBefore(taken.time());
        var shelf = stock.shelf(taken.itemId());
        var value = valueOfUnitsOut(stock, taken, units);
        var places = lot != null ? List.of(lot.of(units)) : placesFor(stock, shelf, taken, units);
        var valueLeft = value;
        var unitsLeft = units;
        for (var place : places) {
            var part = Values.partOf(valueLeft, place.quantity(), unitsLeft);
            stock.move(cause, taken.itemId(), place, part, null);
            valueLeft = valueLeft.subtract(part);
            unitsLeft = unitsLeft.subtract(place.quantity());
        }
        return value;
    }

    /** What this many of the line's units cost, going by those that have not come back. */
    public static BigDecimal valueOfUnitsOut(StockBook stock, Entry taken, BigDecimal units) {
        var back = Stream.of(MovementKind.RETURN, MovementKind.TRANSFER_CANCEL)
                .flatMap(kind -> stock.entriesFrom(taken.first().documentId(), kind).stream())
                .filter(entry -> entry.source().equals(taken.asSource()))
                .toList();
        var unitsOut = taken.quantity().add(Money.sum(back, Entry::quantity));
        return unitsOut.signum() < 0
                ? Values.partOf(taken.value().add(Money.sum(back, Entry::value)), units, unitsOut)
                : Values.partOf(taken.value(), units, taken.quantity());
    }

    /** Takes a receipt's line out again at the very moment that it came in. */
    public static void reverse(StockBook stock, UUID reversalId, Entry received) {
        var receipt = received.first();
        var cause = reversalOf(reversalId, received);
        var shelf = stock.shelf(received.itemId());
        var lotUnits = receipt.lotUnits();
        stock.append(
                cause, received.itemId(), lotUnits.negated(), received.value().negate(), null);
        firstCountAfter(stock, shelf, receipt)
                .ifPresent(count -> easeVariance(stock, count, received.itemId(), lotUnits));

        var batchNo = lotUnits.batchNo();
        if (batchNo == null) {
            return;
        }
        if (shelf.lot(batchNo).quantity().signum() < 0) {
            var rows = stock.ledger.rowsFrom(shelf, receipt).stream()
                    .filter(row -> row.kind() != MovementKind.GRN_REVERSAL);
            PhantomLot.moveTakers(stock, cause, received.itemId(), lotUnits, rows.toList());
        }
        var otherDates = stock.ledger.expiriesOf(shelf, batchNo);
        if (!otherDates.isEmpty() && Objects.equals(shelf.lot(batchNo).expiresOn(), lotUnits.expiresOn())) {
            shelf.setExpiry(batchNo, Collections.min(otherDates));
        }
    }

    /**
     * Values an item from its beginning by today's rules, and moves each reversal that version 1.0.0 left on its own day
     * back to its receipt's. One with a count in between stays, because what is on hand must not change.
     */
    public static void mendOldValues(StockBook stock, Set<UUID> itemIds) {
        itemIds.forEach(stock.ledger::wantPurchasesOf);
        itemIds.forEach(itemId -> mendOldValues(stock, stock.shelf(itemId)));
    }

    private static void mendOldValues(StockBook stock, Shelf shelf) {
        var purchases = Entry.of(stock.ledger.purchasesOf(shelf).stream());
        for (var reversal : purchases.stream().filter(Entry::reverses).toList()) {
            var received = purchases.stream()
                    .filter(entry -> entry.asSource().equals(reversal.source()))
                    .findFirst()
                    .orElseThrow();
            boolean countBetween = firstCountAfter(stock, shelf, received.first())
                    .filter(count -> !count.time().isAfter(reversal.time()))
                    .isPresent();
            if (received.time().isBefore(reversal.time()) && !countBetween) {
                var late = reversal.first();
                stock.append(
                        late.cause(),
                        received.itemId(),
                        late.lotUnits().negated(),
                        reversal.value().negate(),
                        null);
                stock.append(
                        reversalOf(late.documentId(), received),
                        received.itemId(),
                        late.lotUnits(),
                        reversal.value(),
                        null);
            }
        }
        shelf.reworkFromTheBeginning();
    }

    /** The count no longer misses what it missed, that lot's units first. Any more it has found, in no lot unless it named one. */
    private static void easeVariance(StockBook stock, Cause count, UUID itemId, LotUnits reversed) {
        var shelf = stock.shelf(itemId);
        var rows = stock.rowsOf(count.documentId())
                .filter(row -> row.line() == count.line())
                .toList();
        var lots = Stream.concat(
                        Stream.of(reversed),
                        rows.stream().map(Movement::lotUnits).sorted(Shelf.FIRST_TO_EXPIRE.reversed()))
                .filter(lot -> lot.batchNo() != null)
                .map(LotUnits::batchNo)
                .distinct();
        var left = reversed.quantity();
        for (var batchNo : lots.toList()) {
            var missed = Money.sum(
                            rows,
                            row -> batchNo.equals(row.batchNo())
                                    ? row.quantity().negate()
                                    : ZERO)
                    .min(left);
            if (missed.signum() > 0) {
                stock.append(
                        count,
                        itemId,
                        stock.withExpiry(shelf, shelf.lot(batchNo).of(missed)),
                        shelf.valueOf(missed),
                        null);
                left = left.subtract(missed);
            }
        }
        if (left.signum() > 0) {
            var found = stock.counts.isByBatch(shelf, count) ? reversed.of(left) : LotUnits.ofNoLot(left);
            stock.append(count, itemId, found, shelf.valueOf(left), null);
        }
    }

    private static Cause reversalOf(UUID reversalId, Entry received) {
        return new Cause(MovementKind.GRN_REVERSAL, reversalId, received.line(), received.time())
                .from(received.first().documentId(), received.line());
    }

    /** Of a count and a receipt at the same instant, the one that arrived first came first. */
    private static Optional<Cause> firstCountAfter(StockBook stock, Shelf shelf, Movement receipt) {
        return stock.counts.first(
                shelf,
                receipt.itemId(),
                receipt.batchNo(),
                count -> count.time().equals(receipt.occurredAt())
                        ? stock.rowsOf(count.documentId()).noneMatch(row -> row.arrivedBefore(receipt))
                        : count.time().isAfter(receipt.occurredAt()));
    }

    private static List<LotUnits> placesFor(StockBook stock, Shelf shelf, Entry taken, BigDecimal units) {
        if (!stock.tracksLots(shelf.itemId()) && !shelf.hasLots()) {
            return List.of(LotUnits.ofNoLot(units));
        }
        return new LotTrail(shelf, taken.asSource(), stock.ledger.rowsFrom(shelf, taken.first())).placesFor(units);
    }
}
