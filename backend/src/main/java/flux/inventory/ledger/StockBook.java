package flux.inventory.ledger;

import static java.math.BigDecimal.ZERO;

import flux.catalogue.CatalogueBook;
import flux.protocol.money.Money;
import flux.protocol.results.ReasonCode;
import flux.sync.Batch;
import flux.sync.Book;
import flux.sync.Findings;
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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The stock ledger. Units and lots move at once, at a first guess of their value. When the batch is written, each item
 * that needs it is valued again, and the differences are appended.
 */
public final class StockBook implements Book {
    private final Batch batch;
    private final CatalogueBook catalogue;
    final StoredLedger ledger;
    final CountHistory counts;
    private final @Nullable StockBook original;
    private final Map<UUID, Holding> holdings = new LinkedHashMap<>();
    private final List<Movement> movements;
    private final Map<UUID, BigDecimal> lostToCounts = new HashMap<>();

    private StockBook(Batch batch) {
        this.batch = batch;
        catalogue = CatalogueBook.of(batch);
        ledger = new StoredLedger(batch.transaction());
        counts = new CountHistory(batch.transaction());
        original = null;
        movements = new ArrayList<>();
    }

    private StockBook(StockBook original) {
        batch = original.batch;
        catalogue = original.catalogue;
        ledger = original.ledger;
        counts = original.counts;
        this.original = original;
        movements = new ArrayList<>(original.movements);
    }

    public static StockBook of(Batch batch) {
        return batch.book(StockBook.class, StockBook::new);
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

    public Holding holding(UUID itemId) {
        return holdings.computeIfAbsent(
                itemId,
                id -> original != null
                        ? original.holding(id).copy()
                        : new Holding(ledger.levels.find(id).orElse(Holding.Row.empty(id))));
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
        return counts.bookQuantity(holding(itemId), batchNo, time);
    }

    /** Takes units out. A named batch is honoured even if the books show too little of it. */
    public List<Movement> take(
            Cause cause,
            UUID itemId,
            BigDecimal quantity,
            @Nullable String batchNo,
            Picking picking,
            Findings findings) {
        var item = catalogue.get(itemId);
        var holding = holding(itemId);
        var shares = batchNo != null && item.tracksLots()
                ? List.of(holding.lot(batchNo).of(quantity))
                : holding.pick(
                        quantity,
                        picking,
                        batch.branch().businessDay(cause.time()),
                        beforeTheirCounts(holding, cause.time()));
        var taken = shares.stream()
                .map(share -> move(
                        cause,
                        holding,
                        share.negated(),
                        holding.valueOf(share.quantity().negate()),
                        null))
                .toList();
        if (fellShort(taken)) {
            findings.flag(ReasonCode.STOCK_SHORT.with(item.name()));
        }
        return taken;
    }

    /** Whether these movements of an item took more than there was. */
    public boolean fellShort(List<Movement> taken) {
        return taken.stream()
                .anyMatch(row ->
                        holding(row.itemId()).lot(row.batchNo()).quantity().signum() < 0);
    }

    /** Brings units in: at the value that their document states, or with none, at the average. */
    public void put(Cause cause, UUID itemId, Share share, @Nullable StatedCost stated, Findings findings) {
        var holding = holding(itemId);
        var lot = holding.lot(share.batchNo());
        if (lot.quantity().signum() > 0
                && lot.expiresOn() != null
                && share.expiresOn() != null
                && !lot.expiresOn().equals(share.expiresOn())) {
            findings.flag(ReasonCode.EXPIRY_CLASH.with(
                    String.valueOf(share.batchNo()), catalogue.get(itemId).name()));
        }
        move(cause, holding, share, stated != null ? stated.amount() : holding.valueOf(share.quantity()), stated);
    }

    /** States what there was of one batch, or of the whole item, so that what arrives late is not deducted twice. */
    public void count(Cause line, UUID itemId, @Nullable String batchNo, BigDecimal counted, Findings findings) {
        var holding = holding(itemId);
        var variance = counted.subtract(bookQuantity(itemId, batchNo, line.time()));
        append(line, holding, holding.lot(batchNo).of(ZERO), ZERO, null);
        if (variance.signum() > 0) {
            put(line, itemId, holding.lot(batchNo).of(variance), null, findings);
        } else if (variance.signum() < 0) {
            take(line, itemId, variance.negate(), batchNo, Picking.EXPIRED_FIRST, findings);
        }
    }

    public void setCost(Cause cause, UUID itemId, BigDecimal unitCost) {
        append(cause, holding(itemId), Share.ofNoLot(ZERO), ZERO, StatedCost.of(unitCost));
    }

    /** Gives a line the cost that it should have had from the start, or with none, takes its cost away. */
    public void restate(Entry entry, @Nullable StatedCost stated) {
        var difference = stated == null || entry.quantity().signum() == 0
                ? ZERO
                : stated.amount().subtract(entry.value());
        add(holding(entry.itemId()), entry.first().mend(batch.version(), movements.size(), difference, stated));
    }

    /** The value of the units which this document brought in from before a count, and which that count did not find. */
    public BigDecimal lostToCounts(UUID documentId) {
        return lostToCounts.getOrDefault(documentId, ZERO);
    }

    /** The units of unknown cost that this document has taken out, by item. */
    public Map<UUID, BigDecimal> uncostedUnitsTakenBy(UUID documentId) {
        return movements.stream()
                .filter(row -> row.documentId().equals(documentId) && row.kind() != MovementKind.SETTLEMENT)
                .filter(row ->
                        row.quantity().signum() < 0 && !holding(row.itemId()).isCostKnown())
                .collect(
                        Collectors.toMap(Movement::itemId, row -> row.quantity().negate(), BigDecimal::add));
    }

    /** What these moves would do to each item, with nothing kept of them. */
    public List<Effect> tryOut(UUID documentId, Consumer<StockBook> moves) {
        var trial = new StockBook(this);
        moves.accept(trial);
        return Effect.between(
                new Rework(ledger, batch.branch().id()),
                documentId,
                trial.holdings.keySet().stream().map(this::holding).toList(),
                trial.holdings.values());
    }

    @Override
    public void write() {
        new LedgerWriter(batch, movements)
                .write(new Rework(ledger, batch.branch().id()), holdings.values());
    }

    boolean tracksLots(UUID itemId) {
        return catalogue.get(itemId).tracksLots();
    }

    Stream<Movement> rowsOf(UUID documentId) {
        return Stream.concat(ledger.byDocument.get(documentId).stream(), movements.stream())
                .filter(row -> row.documentId().equals(documentId));
    }

    Movement move(Cause cause, Holding holding, Share units, BigDecimal value, @Nullable StatedCost stated) {
        var share = withExpiry(holding, units);
        var atAverage = holding.valueOf(share.quantity());
        var movement = append(cause, holding, share, value, stated);
        if (holding.wasCountedAfter(cause.time())) {
            // A count has already stated the truth after this happened, so the count's variance takes it back.
            counts.first(holding, share.batchNo(), count -> count.time().isAfter(cause.time()))
                    .ifPresent(count -> {
                        append(
                                count,
                                holding,
                                share.negated(),
                                holding.valueOf(share.quantity().negate()),
                                null);
                        noteLoss(count, movement, atAverage.max(value));
                    });
        }
        if (share.quantity().signum() > 0 && share.batchNo() != null && cause.kind() != MovementKind.COUNT) {
            settleShortfall(cause, holding, share.batchNo());
        }
        return movement;
    }

    void settleShortfall(Cause cause, Holding holding, String batchNo) {
        var lot = holding.lot(batchNo);
        var noLot = holding.lot(null);
        settle(cause, holding, noLot, lot.of(lot.quantity().min(noLot.quantity().negate())));
    }

    /** Has another lot bear this much of one's shortfall. */
    void settle(Cause cause, Holding holding, Share from, Share onto) {
        if (onto.quantity().signum() > 0) {
            append(cause.as(MovementKind.SETTLEMENT), holding, from.of(onto.quantity()), ZERO, null);
            append(cause.as(MovementKind.SETTLEMENT), holding, onto.negated(), ZERO, null);
        }
    }

    Movement append(Cause cause, Holding holding, Share share, BigDecimal value, @Nullable StatedCost stated) {
        return add(
                holding,
                new Movement(
                        holding.itemId(),
                        batch.version(),
                        movements.size(),
                        cause.kind(),
                        cause.documentId(),
                        cause.line(),
                        Money.plain(share.quantity()),
                        Values.tidy(value),
                        share.batchNo(),
                        share.expiresOn(),
                        cause.time(),
                        batch.branch().businessDay(cause.time()),
                        stated == null ? null : stated.amount(),
                        stated == null ? null : stated.storedVia(),
                        cause.sourceId(),
                        cause.sourceLine(),
                        false));
    }

    private Movement add(Holding holding, Movement movement) {
        movements.add(movement);
        holding.apply(movement);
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
    private List<Share> beforeTheirCounts(Holding holding, Instant time) {
        var lots = new ArrayList<Share>();
        if (holding.wasCountedAfter(time)) {
            counts.batchesCountedAfter(holding, time).forEach((batchNo, countedAt) -> {
                var units = counts.bookQuantity(holding, batchNo, countedAt.minus(1, ChronoUnit.MICROS));
                lots.add(withExpiry(holding, new Share(batchNo, null, units)));
            });
        }
        return lots;
    }

    /** A lot that ran out is no longer among the holdings, but the ledger remembers when it expires. */
    private Share withExpiry(Holding holding, Share share) {
        var batchNo = share.batchNo();
        if (batchNo == null || share.expiresOn() != null) {
            return share;
        }
        var known = Optional.ofNullable(holding.lot(batchNo).expiresOn())
                .or(() -> ledger.expiriesOf(holding, batchNo).stream().reduce((earlier, later) -> later));
        return new Share(batchNo, known.orElse(null), share.quantity());
    }
}
