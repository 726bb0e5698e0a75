package flux.inventory.transfers;

import flux.branches.Branches;
import flux.platform.db.Table;
import flux.protocol.changes.Transfer;
import flux.sync.Book;
import flux.sync.Books;
import flux.sync.Lookup;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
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
            @Nullable Boolean pricesIncludeTax,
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
                    transfer.pricesIncludeTax(),
                    version);
        }
    }

    /** An item of the other branch, and the item of this one that a receipt on either side took it for. */
    private record Match(UUID theirs, UUID ours) {}

    record Loss(
            UUID documentId,
            int position,
            UUID transferId,
            int line,
            BigDecimal damaged,
            BigDecimal missing,
            LocalDate businessDay) {}

    private static final Table<Row> TRANSFERS = new Table<>("transfers", Row.class);
    private static final Table<Loss> LOSSES = new Table<>("transfer_losses", Loss.class);

    private final Books books;
    final Lookup<UUID, Transfer> transfers;
    final Lookup<UUID, Branches.BranchName> branches;
    private final Map<UUID, Transfer> changed = new HashMap<>();
    private final List<Loss> losses = new ArrayList<>();

    private TransferBook(Books books) {
        this.books = books;
        var transaction = books.transaction();
        transfers = Lookup.of(
                ids -> transaction.list(
                        Transfer.class, "select * from transfers where location_id = :branch and id = any(?)", ids),
                Transfer::id);
        branches = Lookup.of(
                ids -> transaction.list(Branches.BranchName.class, "select * from branch_names where id = any(?)", ids),
                Branches.BranchName::id);
    }

    static TransferBook of(Books books) {
        return books.book(TransferBook.class, TransferBook::new);
    }

    /** Finds a transfer, and makes sure that the other branch cannot change it meanwhile. */
    Optional<Transfer> findLocked(UUID id) {
        var transfer = transfers.find(id);
        transfer.ifPresent(found -> books.requireLockOf(found.peerId()));
        return transfer;
    }

    /** The latest match of each of these items of the other branch, by its id there. */
    Map<UUID, UUID> matches(UUID peerId, List<UUID> theirItemIds) {
        var matches = new HashMap<UUID, UUID>();
        books.transaction()
                .list(Match.class, """
                select theirs, ours
                from transfers, jsonb_to_recordset(lines) line (item jsonb, received_as uuid),
                     lateral (select (item ->> 'id')::uuid as sent) source,
                     lateral (select case direction when 'in' then sent else received_as end as theirs,
                                     case direction when 'in' then received_as else sent end as ours) pair
                where location_id = :branch and peer_id = ? and received_as is not null and theirs = any(?)
                order by version
                """, peerId, theirItemIds)
                .forEach(match -> matches.put(match.theirs(), match.ours()));
        changed.values().stream()
                .filter(transfer -> transfer.peerId().equals(peerId))
                .flatMap(transfer -> transfer.lines().stream())
                .filter(line -> line.receivedAs() != null)
                .forEach(line -> matches.put(line.item().id(), line.receivedAs()));
        return matches;
    }

    void writeOff(Loss loss) {
        losses.add(loss);
    }

    void save(Transfer transfer) {
        transfers.put(transfer.id(), transfer);
        changed.put(transfer.id(), transfer);
    }

    @Override
    public void write() {
        var transaction = books.transaction();
        LOSSES.insert(transaction, losses);
        var ours = changed.values().stream()
                .map(transfer -> Row.of(
                        transfer, transfer.direction(), transfer.peerId(), transfer.peerName(), books.version()));
        TRANSFERS.upsert(transaction, ours.toList());
        changed.values().stream()
                .collect(Collectors.groupingBy(Transfer::peerId))
                .forEach((peerId, shared) -> {
                    var theirs = shared.stream()
                            .map(transfer -> Row.of(
                                    transfer,
                                    transfer.direction().opposite(),
                                    books.branch().id(),
                                    books.branch().name(),
                                    transaction.versionOf(peerId)));
                    TRANSFERS.upsertIn(peerId, transaction, theirs.toList());
                });
    }
}
