package flux.inventory;

import flux.branches.Branches;
import flux.platform.db.Table;
import flux.protocol.changes.Transfer;
import flux.sync.Batch;
import flux.sync.Book;
import flux.sync.Lookup;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Transfers. Saving one writes both branches' rows, and is the only write that ever crosses a branch's border. */
final class TransferBook implements Book {
    private record Row(
            UUID id,
            String number,
            Transfer.Direction direction,
            UUID peerId,
            String peerName,
            Transfer.TransferStatus status,
            Instant dispatchedAt,
            String dispatchedBy,
            @Nullable String note,
            List<Transfer.TransferLine> lines,
            long version) {

        static Row of(Transfer transfer, Transfer.Direction direction, UUID peerId, String peerName, long version) {
            return new Row(
                    transfer.id(),
                    transfer.number(),
                    direction,
                    peerId,
                    peerName,
                    transfer.status(),
                    transfer.dispatchedAt(),
                    transfer.dispatchedBy(),
                    transfer.note(),
                    transfer.lines(),
                    version);
        }
    }

    private static final Table<Row> TRANSFERS = new Table<>("transfers", Row.class);

    private final Batch batch;
    final Lookup<UUID, Transfer> transfers;
    final Lookup<UUID, Branches.BranchName> branches;
    private final Map<UUID, Transfer> changed = new HashMap<>();

    private TransferBook(Batch batch) {
        this.batch = batch;
        var transaction = batch.transaction();
        transfers = Lookup.of(
                ids -> transaction.list(
                        Transfer.class, "select * from transfers where location_id = :branch and id = any(?)", ids),
                Transfer::id);
        branches = Lookup.of(
                ids -> transaction.list(Branches.BranchName.class, "select * from branch_names where id = any(?)", ids),
                Branches.BranchName::id);
    }

    static TransferBook of(Batch batch) {
        return batch.book(TransferBook.class, TransferBook::new);
    }

    /** Finds a transfer, and makes sure that the other branch cannot change it meanwhile. */
    Optional<Transfer> findLocked(UUID id) {
        var transfer = transfers.find(id);
        transfer.ifPresent(found -> batch.requireLockOf(found.peerId()));
        return transfer;
    }

    void save(Transfer transfer) {
        transfers.put(transfer.id(), transfer);
        changed.put(transfer.id(), transfer);
    }

    @Override
    public void write() {
        var transaction = batch.transaction();
        var ours = changed.values().stream()
                .map(transfer -> Row.of(
                        transfer, transfer.direction(), transfer.peerId(), transfer.peerName(), batch.version()));
        TRANSFERS.upsert(transaction, ours.toList());
        changed.values().stream()
                .collect(Collectors.groupingBy(Transfer::peerId))
                .forEach((peerId, shared) -> {
                    var theirs = shared.stream()
                            .map(transfer -> Row.of(
                                    transfer,
                                    transfer.direction().opposite(),
                                    batch.branch().id(),
                                    batch.branch().name(),
                                    transaction.versionOf(peerId)));
                    TRANSFERS.upsertIn(peerId, transaction, theirs.toList());
                });
    }
}
