package flux.inventory.ledger;

import static java.math.BigDecimal.ZERO;

import flux.platform.db.Transaction;
import flux.protocol.money.Money;
import flux.sync.Lookup;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Places counts and movements in time, since they arrive in any order. */
final class CountHistory {
    private record Counted(
            UUID itemId,
            UUID documentId,
            int line,
            @Nullable String batchNo,
            Instant countedAt) {}

    private record Moment(UUID itemId, Instant since) {}

    private record Moved(
            UUID itemId, Instant since, @Nullable String batchNo, BigDecimal quantity) {}

    private final Lookup<UUID, List<Counted>> counts;
    private final Lookup<Moment, List<Moved>> storedMovements;
    private final Map<UUID, List<Movement>> newMovements = new HashMap<>();

    CountHistory(Transaction transaction) {
        counts = Lookup.grouped(
                ids -> transaction.list(
                        Counted.class,
                        "select * from stock_document_lines where location_id = :branch and item_id = any(?) and counted_at is not null",
                        ids),
                Counted::itemId);
        storedMovements = Lookup.grouped(
                moments -> transaction.list(
                        Moved.class,
                        """
                        select item_id, since, batch_no, sum(quantity) as quantity
                        from stock_movements join unnest(?::uuid[], ?::timestamptz[]) as moment (item_id, since) using (item_id)
                        where location_id = :branch and occurred_at > since
                        group by item_id, since, batch_no
                        """,
                        moments.stream().map(Moment::itemId).toList(),
                        moments.stream().map(Moment::since).toList()),
                moved -> new Moment(moved.itemId(), moved.since()));
    }

    void want(UUID itemId) {
        counts.want(itemId);
    }

    void wantMovedSince(UUID itemId, Instant time) {
        storedMovements.want(new Moment(itemId, time));
    }

    void add(Cause line, UUID itemId, @Nullable String batchNo) {
        counts.get(itemId).add(new Counted(itemId, line.documentId(), line.line(), batchNo, line.time()));
    }

    void noteMovement(Movement movement) {
        newMovements
                .computeIfAbsent(movement.itemId(), item -> new ArrayList<>())
                .add(movement);
    }

    /** The line of the earliest count after that time which covered this batch. */
    Optional<Cause> firstAfter(UUID itemId, @Nullable String batchNo, Instant time) {
        return counts.get(itemId).stream()
                .filter(count -> count.countedAt().isAfter(time) && covers(count.batchNo(), batchNo))
                .min(Comparator.comparing(Counted::countedAt))
                .map(count -> new Cause(MovementKind.COUNT, count.documentId(), count.line(), count.countedAt()));
    }

    /** When each batch that was counted by itself after that time was first counted. */
    Map<String, Instant> batchesCountedAfter(UUID itemId, Instant time) {
        var first = new TreeMap<String, Instant>();
        for (var count : counts.get(itemId)) {
            if (count.batchNo() != null && count.countedAt().isAfter(time)) {
                first.merge(count.batchNo(), count.countedAt(), (one, other) -> one.isBefore(other) ? one : other);
            }
        }
        return first;
    }

    BigDecimal movedSince(UUID itemId, @Nullable String batchNo, Instant time) {
        var earlier = Money.sum(
                storedMovements.get(new Moment(itemId, time)),
                moved -> covers(batchNo, moved.batchNo()) ? moved.quantity() : ZERO);
        var justNow = Money.sum(
                newMovements.getOrDefault(itemId, List.of()),
                movement -> movement.occurredAt().isAfter(time) && covers(batchNo, movement.batchNo())
                        ? movement.quantity()
                        : ZERO);
        return earlier.add(justNow);
    }

    private static boolean covers(@Nullable String countedBatch, @Nullable String movedBatch) {
        return countedBatch == null || countedBatch.equals(movedBatch);
    }
}
