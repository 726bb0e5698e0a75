package flux.inventory.ledger;

import static java.util.Objects.requireNonNull;

import flux.inventory.movements.Entry;
import flux.inventory.movements.Movement;
import flux.inventory.movements.MovementKind;
import flux.platform.db.Rows;
import flux.platform.db.Transaction;
import flux.sync.Lookup;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Reads the ledger as it stood before this push. Rows always come in the order that they arrived. */
final class StoredLedger {
    static final Instant BEGINNING = Instant.parse("0001-01-03T00:00:00Z");

    private static final Set<MovementKind> PURCHASES =
            EnumSet.of(MovementKind.GRN, MovementKind.GRN_REVERSAL, MovementKind.SUPPLIER_RETURN);

    private final Transaction transaction;
    final Lookup<UUID, Shelf.Row> levels;
    final Lookup<UUID, List<Movement>> byDocument;
    final Lookup<UUID, List<Movement>> bySource;
    private final Lookup<UUID, List<Movement>> purchases;
    private final Lookup<String, List<Movement>> lotArrivals;

    StoredLedger(Transaction transaction) {
        this.transaction = transaction;
        levels = Lookup.of(
                ids -> transaction.list(
                        Shelf.Row.class, "select * from stock_levels where location_id = :branch and id = any(?)", ids),
                Shelf.Row::id);
        byDocument = Lookup.grouped(ids -> where("document_id = any(?)", ids), Movement::documentId);
        bySource = Lookup.grouped(ids -> where("source_id = any(?)", ids), row -> requireNonNull(row.sourceId()));
        purchases =
                Lookup.grouped(ids -> where("item_id = any(?) and kind = any(?)", ids, PURCHASES), Movement::itemId);
        lotArrivals = Lookup.grouped(
                batchNos -> where("batch_no = any(?) and (quantity > 0 or kind = 'grn_reversal')", batchNos),
                row -> requireNonNull(row.batchNo()));
    }

    Shelf shelf(UUID itemId) {
        return new Shelf(levels.find(itemId).orElse(Shelf.Row.empty(itemId)));
    }

    void wantPurchasesOf(UUID itemId) {
        purchases.want(itemId);
    }

    List<Movement> purchasesOf(Shelf shelf) {
        var stored = shelf.lineage().itemIds().stream()
                .flatMap(itemId -> purchases.get(itemId).stream())
                .sorted(Comparator.comparingLong(Movement::version).thenComparingInt(Movement::position));
        return Stream.concat(stored, shelf.fresh().stream())
                .filter(row -> PURCHASES.contains(row.kind()))
                .toList();
    }

    /** The expiry dates that this batch was delivered with, leaving out receipts that were reversed. */
    List<LocalDate> expiriesOf(Shelf shelf, String batchNo) {
        var itemIds = shelf.lineage().itemIds();
        var entries = Entry.of(Stream.concat(lotArrivals.get(batchNo).stream(), shelf.fresh().stream())
                .filter(row -> itemIds.contains(row.itemId()) && batchNo.equals(row.batchNo())));
        var reversed = Valuation.reversedAmong(entries);
        return entries.stream()
                .filter(entry -> entry.quantity().signum() > 0 && !reversed.contains(entry.asSource()))
                .filter(entry -> switch (entry.kind()) {
                    case GRN, TRANSFER_IN, ADJUSTMENT -> true;
                    default -> false;
                })
                .map(entry -> entry.first().expiresOn())
                .filter(Objects::nonNull)
                .toList();
    }

    /** The item's rows from this one on, with those of this push. */
    List<Movement> rowsFrom(Shelf shelf, Movement first) {
        var stored = where("item_id = any(?) and version >= ?", shelf.lineage().itemIds(), first.version());
        return Stream.concat(stored.stream(), shelf.fresh().stream())
                .filter(row -> !row.arrivedBefore(first))
                .toList();
    }

    /** Hands over each item's rows from its own start on, holding only one item's at a time. */
    void eachSince(Map<Shelf, Instant> starts, BiConsumer<Shelf, List<Movement>> sink) {
        var unmerged = new HashMap<UUID, Shelf>();
        var theirStarts = new HashMap<UUID, Instant>();
        starts.forEach((shelf, since) -> {
            if (shelf.lineage().isMerged()) {
                sink.accept(
                        shelf,
                        where(
                                "item_id = any(?) and occurred_at >= ?",
                                shelf.lineage().itemIds(),
                                since));
            } else {
                unmerged.put(shelf.itemId(), shelf);
                theirStarts.put(shelf.itemId(), since);
            }
        });
        if (!unmerged.isEmpty()) {
            inOneQuery(theirStarts, (itemId, rows) -> sink.accept(requireNonNull(unmerged.get(itemId)), rows));
        }
    }

    private void inOneQuery(Map<UUID, Instant> starts, BiConsumer<UUID, List<Movement>> sink) {
        // The day lets the planner choose between each item's history and the branch's recent days.
        var firstDay = LocalDate.ofInstant(Collections.min(starts.values()), ZoneOffset.MIN);
        var unmoved = new HashSet<>(starts.keySet());
        var rows = new ArrayList<Movement>();
        Runnable handOver = () -> {
            if (!rows.isEmpty()) {
                unmoved.remove(rows.get(0).itemId());
                sink.accept(rows.get(0).itemId(), rows);
                rows.clear();
            }
        };
        transaction.stream(
                Rows.mapper(Movement.class),
                row -> {
                    if (!rows.isEmpty() && !rows.get(0).itemId().equals(row.itemId())) {
                        handOver.run();
                    }
                    rows.add(row);
                },
                """
                select stock_movements.*
                from stock_movements join unnest(?::uuid[], ?::timestamptz[]) as start (item_id, since) using (item_id)
                where location_id = :branch and item_id = any(?) and business_day >= date '%s' and occurred_at >= since
                order by item_id, version, position
                """.formatted(firstDay),
                starts.keySet(),
                starts.values(),
                starts.keySet());
        handOver.run();
        unmoved.forEach(itemId -> sink.accept(itemId, List.of()));
    }

    private List<Movement> where(String condition, Object... parameters) {
        return transaction.list(
                Movement.class,
                "select * from stock_movements where location_id = :branch and " + condition
                        + " order by version, position",
                parameters);
    }
}
