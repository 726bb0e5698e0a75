package flux.inventory.transfers;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import flux.inventory.ledger.LedgerWriter;
import flux.inventory.ledger.StockBook;
import flux.inventory.ledger.Undoing;
import flux.inventory.movements.Entry;
import flux.inventory.movements.MovementKind;
import flux.inventory.movements.StatedCost;
import flux.inventory.movements.Values;
import flux.protocol.changes.Transfer;
import flux.sync.Books;
import flux.sync.Errand;
import jakarta.enterprise.inject.Produces;
import java.math.BigDecimal;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A transfer is worth what left its source. When that changes, one errand tells the transfer, and another its destination. */
class TransferValues {
    private static final String REVALUE_ARRIVALS = "revalue_arrivals";

    @Produces
    static Errand atTheSource() {
        return new Errand(LedgerWriter.REVALUE_TRANSFER, (books, ids) -> {
            var transfers = TransferBook.of(books);
            want(books, ids);
            for (var id : ids) {
                var transfer = transfers.transfers.get(id);
                var lines = valued(books, id, transfer.lines());
                if (!lines.equals(transfer.lines())) {
                    books.requireLockOf(transfer.peerId());
                    transfers.save(transfer.with(lines));
                    books.errands().leaveAt(transfer.peerId(), REVALUE_ARRIVALS, id);
                }
            }
        });
    }

    @Produces
    static Errand atTheDestination() {
        return new Errand(REVALUE_ARRIVALS, (books, ids) -> {
            var stock = StockBook.of(books);
            want(books, ids);
            for (var id : ids) {
                var lines = TransferBook.of(books).transfers.get(id).lines();
                for (var arrival : stock.entriesFrom(id, MovementKind.TRANSFER_IN)) {
                    var line = lines.get(requireNonNull(arrival.first().sourceLine()) - 1);
                    var stated = valueOf(line, arrival.quantity());
                    if (stated == null ? arrival.stated() != null : !stated.isSameAs(arrival.stated())) {
                        stock.restate(arrival, stated);
                    }
                }
            }
        });
    }

    /** The same lines, each with its share of what its dispatch is now worth. */
    static List<Transfer.TransferLine> valued(Books books, UUID transferId, List<Transfer.TransferLine> lines) {
        var stock = StockBook.of(books);
        var dispatches = dispatches(stock, transferId);
        return lines.stream()
                .map(line -> {
                    var sent = dispatches.floorEntry(line.line()).getValue();
                    var value = Values.tidy(Undoing.valueOfUnitsOut(stock, sent, line.quantity()));
                    var shelf = stock.shelf(sent.itemId());
                    var via = Stream.concat(
                            shelf.costVia().stream(), Stream.of(books.branch().id()));
                    return line.valued(
                            value, Values.perUnit(value, line.quantity()), shelf.isCostKnown(), via.toList());
                })
                .toList();
    }

    /** Each of the dispatch's lines made a line of the transfer for each lot, and has the number of the first. */
    static NavigableMap<Integer, Entry> dispatches(StockBook stock, UUID transferId) {
        var byLine = new TreeMap<Integer, Entry>();
        stock.entriesOf(transferId, MovementKind.TRANSFER_OUT).forEach(entry -> byLine.put(entry.line(), entry));
        return byLine;
    }

    /** Nothing, while the cost is unknown. */
    static @Nullable StatedCost valueOf(Transfer.TransferLine line, BigDecimal units) {
        if (Boolean.FALSE.equals(line.costKnown())) {
            return null;
        }
        var value = line.value() == null
                ? Values.of(units, line.unitCost())
                : Values.partOf(line.value(), units, line.quantity());
        return new StatedCost(value, requireNonNullElse(line.costVia(), List.of()), null);
    }

    private static void want(Books books, Set<UUID> transferIds) {
        transferIds.forEach(TransferBook.of(books).transfers::want);
        transferIds.forEach(StockBook.of(books)::wantEntriesOf);
    }
}
