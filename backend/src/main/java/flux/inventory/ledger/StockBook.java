package flux.inventory.ledger;

import static java.math.BigDecimal.ZERO;

import flux.catalogue.CatalogueBook;
import flux.inventory.movements.Cause;
import flux.inventory.movements.Entry;
import flux.inventory.movements.LotUnits;
import flux.inventory.movements.Movement;
import flux.inventory.movements.MovementKind;
import flux.inventory.movements.StatedCost;
import flux.inventory.movements.Values;
import flux.inventory.owed.PayableBook;
import flux.protocol.money.Money;
import flux.protocol.results.ReasonCode;
import flux.sync.Book;
import flux.sync.Books;
import flux.sync.Flags;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The stock ledger. Units and lots move at once, at a first guess of their value. When the books are written, each item
 * that needs it is valued again, and the differences are appended.
 */
public final class StockBook implements Book {
    private final Books books;
    private final CatalogueBook catalogue;
    final StoredLedger ledger;
    final CountHistory counts;
    private final @Nullable StockBook original;
    private final Map<UUID, Shelf> shelves = new LinkedHashMap<>();
    private final List<Movement> movements;
    private final Map<UUID, BigDecimal> lostToCounts = new HashMap<>();

    private StockBook(Books books) {
        this.books = books;
        catalogue = CatalogueBook.of(books);
        // Opened now, it is written first, and can then follow the values that writing this book settles.
        PayableBook.of(books);
        ledger = new StoredLedger(books.transaction());
        counts = new CountHistory(books.transaction());
        original = null;
        movements = new ArrayList<>();
    }

    private StockBook(StockBook original) {
        books = original.books;
        catalogue = original.catalogue;
        ledger = original.ledger;
        counts = original.counts;
        this.original = original;
        movements = new ArrayList<>(original.movements);
    }

    public static StockBook of(Books books) {
        return books.book(StockBook.class, StockBook::new);
    }

    public void want(UUID itemId) {
        catalogue.want(itemId);
        ledger.levels.want(itemId);
        counts.want(itemId);
    }

    public void wantEntriesOf(UUID documentId) {
        ledger.byDocument.want(documentId);
        ledger.bySource.want(documentId);
    }

    public void wantBookQuantity(UUID itemId, Instant time) {
        counts.wantMovedSince(itemId, time);
    }

    /** For an item that was merged into another, that one's. */
    public Shelf shelf(UUID itemId) {
        return shelves.computeIfAbsent(
                catalogue.survivorId(itemId),
                id -> original != null ? original.shelf(id).copy() : ledger.shelf(id));
    }

    public List<Entry> entriesOf(UUID documentId, MovementKind kind) {
        var found = Entry.of(rowsOf(documentId).filter(row -> row.kind() == kind));
        found.forEach(entry -> want(entry.itemId()));
        return found;
    }

    /** The lines of this kind that undid a document, or that received it. */
    public List<Entry> entriesFrom(UUID sourceId, MovementKind kind) {
        return Entry.of(Stream.concat(ledger.bySource.get(sourceId).stream(), movements.stream())
                .filter(row -> sourceId.equals(row.sourceId()) && row.kind() == kind));
    }

    public BigDecimal bookQuantity(UUID itemId, @Nullable String batchNo, Instant time) {
        return counts.bookQuantity(shelf(itemId), itemId, batchNo, time);
    }

    /** Takes units out. A named batch is honoured even if the books show too little of it. */
    public List<Movement> take(
            Cause cause, UUID itemId, BigDecimal quantity, @Nullable String batchNo, Picking picking, Flags flags) {
        var item = catalogue.get(itemId);
        var shelf = shelf(itemId);
        var lots = batchNo != null && item.tracksLots()
                ? List.of(shelf.lot(batchNo).of(quantity))
                : shelf.pick(
                        quantity,
                        picking,
                        books.branch().businessDay(cause.time()),
                        beforeTheirCounts(itemId, cause.time()),
                        ownLots(itemId, cause.time()));
        var taken = lots.stream()
                .map(lotUnits -> move(
                        cause,
                        itemId,
                        lotUnits.negated(),
                        shelf.valueOf(lotUnits.quantity().negate()),
                        null))
                .toList();
        if (fellShort(taken)) {
            flags.flag(ReasonCode.STOCK_SHORT.with(item.name()));
        }
        return taken;
    }

    /** Whether these movements of an item took more than there was. */
    public boolean fellShort(List<Movement> taken) {
        return taken.stream()
                .anyMatch(
                        row -> shelf(row.itemId()).lot(row.batchNo()).quantity().signum() < 0);
    }

    /** Brings units in: at the value that their document states, or with none, at the average. */
    public void put(Cause cause, UUID itemId, LotUnits lotUnits, @Nullable StatedCost stated, Flags flags) {
        var shelf = shelf(itemId);
        var lot = shelf.lot(lotUnits.batchNo());
        if (lot.quantity().signum() > 0
                && lot.expiresOn() != null
                && lotUnits.expiresOn() != null
                && !lot.expiresOn().equals(lotUnits.expiresOn())) {
            flags.flag(ReasonCode.EXPIRY_CLASH.with(
                    String.valueOf(lotUnits.batchNo()), catalogue.get(itemId).name()));
        }
        move(cause, itemId, lotUnits, stated != null ? stated.amount() : shelf.valueOf(lotUnits.quantity()), stated);
    }

    /** Takes out units that have just been put in no lot, and leaves the item's batches alone. */
    public void takeFromNoLot(Cause cause, UUID itemId, BigDecimal quantity) {
        var shelf = shelf(itemId);
        move(cause, itemId, LotUnits.ofNoLot(quantity.negate()), shelf.valueOf(quantity.negate()), null);
    }

    /** States what there was of one batch, or of the whole item, so that what arrives late is not deducted twice. */
    public void count(Cause line, UUID itemId, @Nullable String batchNo, BigDecimal counted, Flags flags) {
        var shelf = shelf(itemId);
        var variance = counted.subtract(bookQuantity(itemId, batchNo, line.time()));
        append(line, itemId, shelf.lot(batchNo).of(ZERO), ZERO, null);
        if (variance.signum() > 0) {
            put(line, itemId, shelf.lot(batchNo).of(variance), null, flags);
        } else if (variance.signum() < 0) {
            take(line, itemId, variance.negate(), batchNo, Picking.EXPIRED_FIRST, flags);
        }
    }

    public void setCost(Cause cause, UUID itemId, BigDecimal unitCost) {
        append(cause, itemId, LotUnits.ofNoLot(ZERO), ZERO, StatedCost.of(unitCost));
    }

    /** Gives a line the cost that it should have had from the start, or with none, takes its cost away. */
    public void restate(Entry entry, @Nullable StatedCost stated) {
        var difference = stated == null || entry.quantity().signum() == 0
                ? ZERO
                : stated.amount().subtract(entry.value());
        add(shelf(entry.itemId()), entry.first().mend(books.version(), movements.size(), difference, stated));
    }

    /** The value of the units which this document brought in from before a count, and which that count did not find. */
    public BigDecimal lostToCounts(UUID documentId) {
        return lostToCounts.getOrDefault(documentId, ZERO);
    }

    /** The units that this document has taken out with no cost to weigh them by, by item. */
    public Map<UUID, BigDecimal> uncostedUnitsTakenBy(UUID documentId) {
        return movements.stream()
                .filter(row ->
                        row.documentId().equals(documentId) && row.quantity().signum() < 0)
                .filter(row -> row.kind() != MovementKind.SETTLEMENT && row.kind() != MovementKind.GRN_REVERSAL)
                .filter(row -> row.value().signum() == 0)
                .collect(
                        Collectors.toMap(Movement::itemId, row -> row.quantity().negate(), BigDecimal::add));
    }

    /** What a line's first guess at its value lacks, and will be given when the books are written. */
    public BigDecimal stillToMend(Entry entry) {
        var line = Entry.Key.of(entry.first());
        var amounts = new ArrayList<BigDecimal>();
        new Rework(ledger, books.branch().id())
                .run(
                        List.of(shelf(entry.itemId())),
                        reworked -> reworked.differences().stream()
                                .filter(mend ->
                                        Entry.Key.of(mend.entry().first()).equals(line))
                                .forEach(mend -> amounts.add(mend.amount())));
        return Money.sum(amounts, amount -> amount);
    }

    /** What these moves would do to each item, with nothing kept of them. */
    public List<Effect> tryOut(UUID documentId, Consumer<StockBook> moves) {
        var trial = new StockBook(this);
        moves.accept(trial);
        return Effect.between(
                new Rework(ledger, books.branch().id()),
                documentId,
                trial.shelves.keySet().stream().map(this::shelf).toList(),
                trial.shelves.values());
    }

    @Override
    public void write() {
        new LedgerWriter(books, movements)
                .write(new Rework(ledger, books.branch().id()), shelves.values());
    }

    boolean tracksLots(UUID itemId) {
        return catalogue.get(itemId).tracksLots();
    }

    Stream<Movement> rowsOf(UUID documentId) {
        return Stream.concat(ledger.byDocument.get(documentId).stream(), movements.stream())
                .filter(row -> row.documentId().equals(documentId));
    }

    Movement move(Cause cause, UUID itemId, LotUnits units, BigDecimal value, @Nullable StatedCost stated) {
        var shelf = shelf(itemId);
        var lotUnits = withExpiry(shelf, units);
        var atAverage = shelf.valueOf(lotUnits.quantity());
        var movement = append(cause, itemId, lotUnits, value, stated);
        if (shelf.wasCountedAfter(cause.time())) {
            // A count has already stated the truth after this happened, so the count's variance takes it back.
            counts.first(
                            shelf,
                            itemId,
                            lotUnits.batchNo(),
                            count -> count.time().isAfter(cause.time()))
                    .ifPresent(count -> {
                        append(
                                count,
                                itemId,
                                lotUnits.negated(),
                                shelf.valueOf(lotUnits.quantity().negate()),
                                null);
                        noteLoss(count, movement, atAverage.max(value));
                    });
        }
        if (lotUnits.quantity().signum() > 0 && lotUnits.batchNo() != null && cause.kind() != MovementKind.COUNT) {
            settleShortfall(cause, itemId, lotUnits.batchNo());
        }
        return movement;
    }

    void settleShortfall(Cause cause, UUID itemId, String batchNo) {
        var shelf = shelf(itemId);
        var lot = shelf.lot(batchNo);
        var noLot = shelf.lot(null);
        settle(cause, itemId, noLot, lot.of(lot.quantity().min(noLot.quantity().negate())));
    }

    /** Has another lot bear this much of one's shortfall. */
    void settle(Cause cause, UUID itemId, LotUnits from, LotUnits onto) {
        if (onto.quantity().signum() > 0) {
            append(cause.as(MovementKind.SETTLEMENT), itemId, from.of(onto.quantity()), ZERO, null);
            append(cause.as(MovementKind.SETTLEMENT), itemId, onto.negated(), ZERO, null);
        }
    }

    Movement append(Cause cause, UUID itemId, LotUnits lotUnits, BigDecimal value, @Nullable StatedCost stated) {
        return add(
                shelf(itemId),
                new Movement(
                        itemId,
                        books.version(),
                        movements.size(),
                        cause.kind(),
                        cause.documentId(),
                        cause.line(),
                        Money.plain(lotUnits.quantity()),
                        Values.tidy(value),
                        lotUnits.batchNo(),
                        lotUnits.expiresOn(),
                        cause.time(),
                        books.branch().businessDay(cause.time()),
                        stated == null ? null : stated.amount(),
                        stated == null ? null : stated.storedVia(),
                        stated == null ? null : stated.freight(),
                        cause.sourceId(),
                        cause.sourceLine(),
                        false));
    }

    private Movement add(Shelf shelf, Movement movement) {
        movements.add(movement);
        shelf.apply(movement);
        return movement;
    }

    private void noteLoss(Cause count, Movement arrival, BigDecimal value) {
        if (arrival.quantity().signum() > 0 && arrival.kind() != MovementKind.COUNT) {
            var variance = Money.sum(
                    rowsOf(count.documentId())
                            .filter(row -> row.line() == count.line())
                            .toList(),
                    Movement::quantity);
            var notFound = variance.negate().max(ZERO).min(arrival.quantity());
            lostToCounts.merge(
                    arrival.documentId(), Values.partOf(value, notFound, arrival.quantity()), BigDecimal::add);
        }
    }

    /** A count may since have emptied the lot that a late sale came from, and must not push the sale onto another. */
    private List<LotUnits> beforeTheirCounts(UUID itemId, Instant time) {
        var shelf = shelf(itemId);
        var lots = new ArrayList<LotUnits>();
        if (shelf.wasCountedAfter(time)) {
            counts.batchesCountedAfter(shelf, itemId, time).forEach((batchNo, countedAt) -> {
                var units = counts.bookQuantity(
                        shelf, shelf.itemAsOf(itemId, countedAt), batchNo, countedAt.minus(1, ChronoUnit.MICROS));
                lots.add(withExpiry(shelf, new LotUnits(batchNo, null, units)));
            });
        }
        return lots;
    }

    /** What names one of the items of a merge as if they were still apart takes from that one's lots first. */
    Predicate<LotUnits> ownLots(UUID itemId, Instant time) {
        var shelf = shelf(itemId);
        return shelf.lineage().isWhole(itemId, time) ? lot -> true : lot -> counts.had(shelf, itemId, lot, time);
    }

    /** A lot that ran out is no longer on the shelf, but the ledger remembers when it expires. */
    LotUnits withExpiry(Shelf shelf, LotUnits lotUnits) {
        var batchNo = lotUnits.batchNo();
        if (batchNo == null || lotUnits.expiresOn() != null) {
            return lotUnits;
        }
        var known = Optional.ofNullable(shelf.lot(batchNo).expiresOn())
                .or(() -> ledger.expiriesOf(shelf, batchNo).stream().reduce((earlier, later) -> later));
        return new LotUnits(batchNo, known.orElse(null), lotUnits.quantity());
    }
}
