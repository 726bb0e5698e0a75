package flux.inventory.ledger;

import static java.math.BigDecimal.ZERO;

import flux.catalogue.CatalogueBook;
import flux.platform.db.Table;
import flux.protocol.money.Money;
import flux.protocol.results.ReasonCode;
import flux.sync.Batch;
import flux.sync.Book;
import flux.sync.Findings;
import flux.sync.Lookup;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The stock ledger. Every change of stock goes through {@link #move}, which also keeps each item's sums. */
public final class StockBook implements Book {
    private static final Table<Movement> MOVEMENTS = new Table<>("stock_movements", Movement.class);
    private static final Table<Holding.Row> LEVELS = new Table<>("stock_levels", Holding.Row.class);

    private record Expiry(UUID itemId, String batchNo, LocalDate expiresOn) {}

    private final Batch batch;
    private final Lookup<String, List<Expiry>> expiries;
    private final CatalogueBook catalogue;
    private final CountHistory counts;
    private final Lookup<UUID, Holding> holdings;
    private final Lookup<UUID, List<Movement>> stored;
    private final List<Movement> movements = new ArrayList<>();
    private final Set<Holding> changed = new LinkedHashSet<>();

    private StockBook(Batch batch) {
        this.batch = batch;
        var transaction = batch.transaction();
        catalogue = CatalogueBook.of(batch);
        counts = new CountHistory(transaction);
        expiries = Lookup.grouped(batchNos -> transaction.list(Expiry.class, """
        select distinct item_id, batch_no, expires_on from stock_movements
        where location_id = :branch and batch_no = any(?) and expires_on is not null
        """, batchNos), Expiry::batchNo);
        holdings = Lookup.of(
                ids -> transaction
                        .list(
                                Holding.Row.class,
                                "select * from stock_levels where location_id = :branch and id = any(?)",
                                ids)
                        .stream()
                        .map(Holding::new)
                        .toList(),
                Holding::itemId);
        stored = Lookup.grouped(
                ids -> transaction.list(
                        Movement.class,
                        "select * from stock_movements where location_id = :branch and document_id = any(?) order by version, position",
                        ids),
                Movement::documentId);
    }

    public static StockBook of(Batch batch) {
        return batch.book(StockBook.class, StockBook::new);
    }

    public void want(UUID itemId) {
        catalogue.want(itemId);
        holdings.want(itemId);
        counts.want(itemId);
    }

    public void wantMovementsOf(UUID documentId) {
        stored.want(documentId);
    }

    public void wantBookQuantity(UUID itemId, Instant time) {
        counts.wantMovedSince(itemId, time);
    }

    public Holding holding(UUID itemId) {
        if (holdings.find(itemId).isEmpty()) {
            holdings.put(itemId, Holding.empty(itemId));
        }
        return holdings.get(itemId);
    }

    public List<Movement> movementsOf(UUID documentId, MovementKind kind) {
        var found = Stream.concat(stored.get(documentId).stream(), movements.stream())
                .filter(movement -> movement.documentId().equals(documentId) && movement.kind() == kind)
                .toList();
        found.forEach(movement -> want(movement.itemId()));
        return found;
    }

    /** What the books say there was at that time: of one batch, or without one, of the whole item. */
    public BigDecimal bookQuantity(UUID itemId, @Nullable String batchNo, Instant time) {
        var holding = holding(itemId);
        var now = batchNo == null ? holding.onHand() : holding.lot(batchNo).quantity();
        return now.subtract(counts.movedSince(itemId, batchNo, time));
    }

    /** Takes units out at average cost. A named batch is honoured even if the books show too little of it. */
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
                .map(share -> move(cause, itemId, share.negated(), null))
                .toList();
        if (fellShort(taken)) {
            findings.flag(ReasonCode.STOCK_SHORT.with(item.name()));
        }
        return taken;
    }

    /** Whether these movements of an item took more than there was. */
    public boolean fellShort(List<Movement> taken) {
        return taken.stream()
                .anyMatch(movement -> holding(movement.itemId())
                                .lot(movement.batchNo())
                                .quantity()
                                .signum()
                        < 0);
    }

    /** Moves units in (a positive share) or out, at the given value or else at average cost. */
    public Movement move(Cause cause, UUID itemId, Share units, @Nullable BigDecimal value) {
        var holding = holding(itemId);
        var share = withExpiry(holding, units);
        var valueAsCounted = holding.valueOf(share.quantity().negate());
        var movement = book(cause, holding, share, value);
        if (holding.wasCountedAfter(cause.time())) {
            // A count has already stated the truth after this happened, so the count's variance takes it back.
            counts.firstAfter(itemId, share.batchNo(), cause.time())
                    .ifPresent(count -> book(count, holding, share.negated(), valueAsCounted));
        }
        if (share.quantity().signum() > 0 && share.batchNo() != null && cause.kind() != MovementKind.COUNT) {
            settleShortfall(cause.as(MovementKind.SETTLEMENT), holding, share.batchNo());
        }
        return movement;
    }

    /** Notes that a count's line has stated the truth, so that what arrives late is not deducted twice. */
    public void counted(Cause line, UUID itemId, @Nullable String batchNo) {
        var holding = holding(itemId);
        holding.countedAt(line.time());
        changed.add(holding);
        counts.add(line, itemId, batchNo);
    }

    @Override
    public void write() {
        MOVEMENTS.insert(batch.transaction(), movements);
        LEVELS.upsert(
                batch.transaction(),
                changed.stream().map(holding -> holding.toRow(batch.version())).toList());
    }

    /** A count may since have emptied the lot that a late sale came from, and must not push the sale onto another. */
    private List<Share> beforeTheirCounts(Holding holding, Instant time) {
        var lots = new ArrayList<Share>();
        if (holding.wasCountedAfter(time)) {
            counts.batchesCountedAfter(holding.itemId(), time).forEach((batchNo, countedAt) -> {
                var units = bookQuantity(holding.itemId(), batchNo, countedAt.minus(1, ChronoUnit.MICROS));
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
                .or(() -> expiries.get(batchNo).stream()
                        .filter(lot -> lot.itemId().equals(holding.itemId()))
                        .map(Expiry::expiresOn)
                        .findFirst());
        return new Share(batchNo, known.orElse(null), share.quantity());
    }

    private void settleShortfall(Cause cause, Holding holding, String batchNo) {
        var lot = holding.lot(batchNo);
        var units = lot.quantity().min(holding.lot(null).quantity().negate());
        if (units.signum() > 0) {
            for (var share : List.of(Share.ofNoLot(units), lot.of(units.negate()))) {
                holding.addToLot(share);
                append(cause, holding, share, ZERO);
            }
        }
    }

    private Movement book(Cause cause, Holding holding, Share share, @Nullable BigDecimal givenValue) {
        var value = givenValue != null ? Holding.VALUE.round(givenValue) : holding.valueOf(share.quantity());
        var correction = holding.apply(share, value);
        var movement = append(cause, holding, share, value);
        if (correction.signum() != 0) {
            append(cause.as(MovementKind.REVALUATION), holding, Share.ofNoLot(ZERO), correction);
        }
        return movement;
    }

    private Movement append(Cause cause, Holding holding, Share share, BigDecimal value) {
        var movement = new Movement(
                holding.itemId(),
                batch.version(),
                movements.size(),
                cause.kind(),
                cause.documentId(),
                cause.line(),
                Money.plain(share.quantity()),
                value,
                share.batchNo(),
                share.expiresOn(),
                cause.time(),
                batch.branch().businessDay(cause.time()));
        movements.add(movement);
        changed.add(holding);
        counts.noteMovement(movement);
        return movement;
    }
}
