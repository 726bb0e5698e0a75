package flux.inventory.ledger;

import static java.math.BigDecimal.ZERO;

import flux.inventory.movements.Cause;
import flux.inventory.movements.LotUnits;
import flux.inventory.movements.MovementKind;
import flux.platform.db.Transaction;
import flux.protocol.money.Money;
import flux.sync.Lookup;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Places counts and movements in time, since they arrive in any order. */
final class CountHistory {
    private record Counted(
            UUID itemId,
            UUID documentId,
            int line,
            @Nullable String batchNo,
            Instant countedAt) {

        Cause cause() {
            return new Cause(MovementKind.COUNT, documentId, line, countedAt);
        }
    }

    private record Moment(UUID itemId, Instant since) {}

    private record Moved(
            UUID itemId, Instant since, @Nullable String batchNo, BigDecimal quantity) {}

    private final Lookup<UUID, List<Counted>> storedCounts;
    private final Lookup<Moment, List<Moved>> storedMovements;
    private final Lookup<Moment, List<Moved>> storedUpTo;

    CountHistory(Transaction transaction) {
        storedCounts = Lookup.grouped(ids -> transaction.list(Counted.class, """
                        select l.* from stock_document_lines l
                        join stock_documents d on d.location_id = :branch and d.id = l.document_id
                        where l.location_id = :branch and item_id = any(?) and counted_at is not null
                        order by d.version, d.number
                        """, ids), Counted::itemId);
        storedMovements = sums(transaction, "occurred_at > since");
        storedUpTo = sums(transaction, "occurred_at <= since");
    }

    void want(UUID itemId) {
        storedCounts.want(itemId);
    }

    void wantMovedSince(UUID itemId, Instant time) {
        storedMovements.want(new Moment(itemId, time));
    }

    /** The line of the earliest count that covered this batch, among those that came after something. */
    Optional<Cause> first(Shelf shelf, UUID itemId, @Nullable String batchNo, Predicate<Cause> cameAfter) {
        return countsThatCover(shelf, itemId)
                .filter(count -> covers(count.batchNo(), batchNo))
                .map(Counted::cause)
                .filter(cameAfter)
                .min(Comparator.comparing(Cause::time));
    }

    boolean isByBatch(Shelf shelf, Cause line) {
        return countsOf(shelf)
                .anyMatch(count -> count.batchNo() != null && count.cause().equals(line));
    }

    /** When each batch that was counted by itself after that time was first counted. */
    Map<String, Instant> batchesCountedAfter(Shelf shelf, UUID itemId, Instant time) {
        var first = new TreeMap<String, Instant>();
        countsThatCover(shelf, itemId).forEach(count -> {
            if (count.batchNo() != null && count.countedAt().isAfter(time)) {
                first.merge(count.batchNo(), count.countedAt(), (one, other) -> one.isBefore(other) ? one : other);
            }
        });
        return first;
    }

    /** What the books say there was at that time: of one batch, or without one, of the whole item. */
    BigDecimal bookQuantity(Shelf shelf, UUID itemId, @Nullable String batchNo, Instant time) {
        if (!shelf.lineage().isWhole(itemId, time)) {
            return ownUnits(shelf, itemId, time, batch -> covers(batchNo, batch.orElse(null)));
        }
        var earlier = Money.sum(
                stored(storedMovements, shelf.lineage().itemIds(), time),
                moved -> covers(batchNo, moved.batchNo()) ? moved.quantity() : ZERO);
        var justNow = Money.sum(
                shelf.fresh(),
                row -> row.occurredAt().isAfter(time) && covers(batchNo, row.batchNo()) ? row.quantity() : ZERO);
        var now = batchNo == null ? shelf.onHand() : shelf.lot(batchNo).quantity();
        return now.subtract(earlier).subtract(justNow);
    }

    /** On a shelf that items share since a merge, whether this one had units of that lot. */
    boolean had(Shelf shelf, UUID itemId, LotUnits lot, Instant time) {
        return ownUnits(shelf, itemId, time, Optional.ofNullable(lot.batchNo())::equals)
                        .signum()
                > 0;
    }

    /** The shelf has only the sum of the items that share it, so one item's part is added up from its own rows. */
    private BigDecimal ownUnits(Shelf shelf, UUID itemId, Instant time, Predicate<Optional<String>> batches) {
        var parts = shelf.lineage().partsOf(itemId, time);
        var justNow = shelf.fresh().stream()
                .filter(row -> parts.contains(row.itemId()) && !row.occurredAt().isAfter(time))
                .map(row -> new Moved(row.itemId(), time, row.batchNo(), row.quantity()));
        return Stream.concat(stored(storedUpTo, parts, time).stream(), justNow)
                .filter(moved -> batches.test(Optional.ofNullable(moved.batchNo())))
                .map(Moved::quantity)
                .reduce(ZERO, BigDecimal::add);
    }

    /** A count of an item says nothing of another that was merged into it only later. */
    private Stream<Counted> countsThatCover(Shelf shelf, UUID itemId) {
        return countsOf(shelf)
                .filter(count -> shelf.lineage()
                        .partsOf(count.itemId(), count.countedAt())
                        .contains(itemId));
    }

    /** A count's line begins with a row that moves nothing, and so keeps its place even if it found no difference. */
    private Stream<Counted> countsOf(Shelf shelf) {
        var fresh = shelf.fresh().stream()
                .filter(row ->
                        row.kind() == MovementKind.COUNT && row.quantity().signum() == 0)
                .map(row -> new Counted(row.itemId(), row.documentId(), row.line(), row.batchNo(), row.occurredAt()));
        var stored = shelf.lineage().itemIds().stream().flatMap(itemId -> storedCounts.get(itemId).stream());
        return Stream.concat(stored, fresh);
    }

    private static List<Moved> stored(Lookup<Moment, List<Moved>> sums, Set<UUID> itemIds, Instant time) {
        return itemIds.stream()
                .flatMap(itemId -> sums.get(new Moment(itemId, time)).stream())
                .toList();
    }

    private static Lookup<Moment, List<Moved>> sums(Transaction transaction, String when) {
        var sql = """
                select item_id, since, batch_no, sum(quantity) as quantity
                from stock_movements join unnest(?::uuid[], ?::timestamptz[]) as moment (item_id, since) using (item_id)
                where location_id = :branch and %s
                group by item_id, since, batch_no
                """.formatted(when);
        return Lookup.grouped(
                moments -> transaction.list(
                        Moved.class,
                        sql,
                        moments.stream().map(Moment::itemId).toList(),
                        moments.stream().map(Moment::since).toList()),
                moved -> new Moment(moved.itemId(), moved.since()));
    }

    private static boolean covers(@Nullable String countedBatch, @Nullable String movedBatch) {
        return countedBatch == null || countedBatch.equals(movedBatch);
    }
}
