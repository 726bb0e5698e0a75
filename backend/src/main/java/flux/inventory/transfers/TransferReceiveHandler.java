package flux.inventory.transfers;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNullElse;

import flux.catalogue.CatalogueBook;
import flux.inventory.documents.StockDocument;
import flux.inventory.documents.StockDocumentBook;
import flux.inventory.documents.StockLimit;
import flux.inventory.ledger.StockBook;
import flux.inventory.movements.Cause;
import flux.inventory.movements.LotUnits;
import flux.inventory.movements.MovementKind;
import flux.protocol.Require;
import flux.protocol.changes.Transfer;
import flux.protocol.operations.TransferReceive;
import flux.protocol.policy.AdjustmentPolicy;
import flux.protocol.results.ReasonCode;
import flux.sync.Books;
import flux.sync.Findings;
import flux.sync.Flags;
import flux.sync.Handler;
import flux.sync.Operation;
import flux.sync.Posting;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

@Singleton
class TransferReceiveHandler implements Handler<TransferReceive> {
    private record Arrival(Transfer.TransferLine line, ArrivingItems.Match match, BigDecimal units) {
        LotUnits lotUnits() {
            return new LotUnits(line.batchNo(), line.expiresOn(), units);
        }
    }

    @Override
    public Class<TransferReceive> body() {
        return TransferReceive.class;
    }

    @Override
    public void prepare(Books books, Operation<TransferReceive> operation) {
        TransferBook.of(books).transfers.want(operation.body().transferId());
        StockDocumentBook.of(books).following.want(operation.body().transferId());
    }

    @Override
    public Posting judge(Books books, Operation<TransferReceive> operation, Findings findings) {
        var receipt = operation.body();
        var transfer = TransferBook.of(books).findLocked(receipt.transferId()).orElse(null);
        if (transfer == null) {
            return findings.waitingFor(receipt.transferId());
        }
        Require.that(
                transfer.direction() == Transfer.Direction.IN,
                "transferId",
                "is received by the branch that it was sent to");
        if (transfer.status() == Transfer.TransferStatus.CANCELLED) {
            return findings.blocked(ReasonCode.TRANSFER_CANCELLED.with());
        }
        var lines = new ArrayList<>(transfer.lines());
        var items = new ArrivingItems(books, operation, transfer, findings);
        var arrivals = new ArrayList<Arrival>();
        var lost = new ArrayList<StockLimit.Lost>();
        for (var received : receipt.lines()) {
            Require.between("line", received.line(), 1, lines.size());
            var line = lines.get(received.line() - 1)
                    .settle(received.accepted(), received.damaged(), received.missing(), ZERO);
            if (line.inTransit().signum() < 0) {
                return findings.blocked(
                        ReasonCode.MORE_THAN_IN_TRANSIT.with(line.item().name()));
            }
            if (received.accepted().signum() > 0) {
                var match = items.of(received);
                line = line.matchedWith(match.item().id());
                arrivals.add(new Arrival(line, match, received.accepted()));
            }
            lines.set(received.line() - 1, line);
            lost.add(new StockLimit.Lost(
                    valueOf(line, received.lost()),
                    received.lost().multiply(requireNonNullElse(line.item().price(), ZERO))));
        }
        if (receipt.lines().stream().anyMatch(received -> received.lost().signum() > 0)) {
            // Earlier receipts' losses count too, or a large loss could be reported a little at a time.
            var inAll = lines.stream().map(line -> valueOf(line, line.damaged().add(line.missing())));
            findings.needs(
                    AdjustmentPolicy.needs(books.branch().policy(), inAll.toList()),
                    ReasonCode.ADJUSTMENT_OVER_LIMIT.with());
        }

        // An item that is new here has no losses to raise.
        arrivals.forEach(
                arrival -> StockBook.of(books).want(arrival.match().item().id()));
        Consumer<StockBook> shelveKnown = trial -> arrivals.stream()
                .filter(arrival -> !arrival.match().isNew())
                .forEach(arrival -> shelve(
                        trial,
                        Cause.of(
                                MovementKind.TRANSFER_IN,
                                operation,
                                arrival.line().line()),
                        transfer,
                        arrival,
                        Flags.IGNORED));

        return new StockLimit(books, operation)
                .weighLost(lost)
                .watchArrival(shelveKnown)
                .guard(findings, posted -> {
                    var about = new StockDocument.Particulars(null, null, transfer.id(), null, receipt.note());
                    StockDocumentBook.of(books)
                            .add(StockDocument.StockDocumentKind.TRANSFER_RECEIPT, operation, about, posted);
                    accept(books, operation, transfer, arrivals, posted);
                    writeOff(books, operation, transfer);
                    TransferBook.of(books).save(transfer.with(lines));
                });
    }

    private static void accept(
            Books books, Operation<?> operation, Transfer transfer, List<Arrival> arrivals, Flags flags) {
        Cause.forEach(MovementKind.TRANSFER_IN, operation, arrivals, (cause, arrival) -> {
            var item = arrival.match().item();
            if (arrival.match().isNew()) {
                CatalogueBook.of(books)
                        .adopt(
                                item,
                                arrival.line().unit(),
                                arrival.line().taxGroup(),
                                arrival.line().productId(),
                                operation.actor());
            }
            shelve(StockBook.of(books), cause, transfer, arrival, flags);
            StockDocumentBook.of(books)
                    .addLine(
                            cause, item.id(), arrival.lotUnits(), arrival.line().unitCost());
        });
    }

    private static void shelve(StockBook stock, Cause cause, Transfer transfer, Arrival arrival, Flags flags) {
        stock.put(
                cause.from(transfer.id(), arrival.line().line()).notBefore(transfer.dispatchedAt()),
                arrival.match().item().id(),
                arrival.lotUnits(),
                TransferValues.valueOf(arrival.line(), arrival.units()),
                flags);
    }

    private static void writeOff(Books books, Operation<TransferReceive> operation, Transfer transfer) {
        Cause.forEach(MovementKind.LOSS, operation, operation.body().lines(), (cause, received) -> {
            if (received.lost().signum() > 0) {
                TransferBook.of(books)
                        .writeOff(new TransferBook.Loss(
                                operation.id(),
                                cause.line(),
                                transfer.id(),
                                received.line(),
                                received.damaged(),
                                received.missing(),
                                books.branch()
                                        .businessDay(cause.notBefore(transfer.dispatchedAt())
                                                .time())));
            }
        });
    }

    private static BigDecimal valueOf(Transfer.TransferLine line, BigDecimal units) {
        var stated = TransferValues.valueOf(line, units);
        return stated == null ? ZERO : stated.amount();
    }
}
