package flux.inventory.transfers;

import static java.math.BigDecimal.ZERO;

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

@Singleton
class TransferReceiveHandler implements Handler<TransferReceive> {
    private record Arrival(Transfer.TransferLine line, ArrivingItems.Match match, BigDecimal units) {}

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
        var lost = new ArrayList<BigDecimal>();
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
            lost.add(valueOf(line, received.lost()));
        }
        if (receipt.lines().stream().anyMatch(received -> received.lost().signum() > 0)) {
            // Earlier receipts' losses count too, or a large loss could be reported a little at a time.
            var inAll = lines.stream().map(line -> valueOf(line, line.damaged().add(line.missing())));
            findings.needs(
                    AdjustmentPolicy.needs(books.branch().policy(), inAll.toList()),
                    ReasonCode.ADJUSTMENT_OVER_LIMIT.with());
        }

        return new StockLimit(books, operation).weigh(lost).guard(findings, posted -> {
            var about = new StockDocument.Particulars(null, null, transfer.id(), null, receipt.note());
            StockDocumentBook.of(books)
                    .add(StockDocument.StockDocumentKind.TRANSFER_RECEIPT, operation, about, posted);
            shelve(books, operation, transfer, arrivals, posted);
            writeOff(books, operation, transfer);
            TransferBook.of(books).save(transfer.with(lines));
        });
    }

    private static void shelve(
            Books books, Operation<?> operation, Transfer transfer, List<Arrival> arrivals, Flags flags) {
        var stock = StockBook.of(books);
        arrivals.forEach(arrival -> stock.want(arrival.match().item().id()));
        Cause.forEach(MovementKind.TRANSFER_IN, operation, arrivals, (cause, arrival) -> {
            var line = arrival.line();
            var item = arrival.match().item();
            if (arrival.match().isNew()) {
                CatalogueBook.of(books).adopt(item, line.unit(), operation.actor());
            }
            var lotUnits = new LotUnits(line.batchNo(), line.expiresOn(), arrival.units());
            stock.put(
                    cause.from(transfer.id(), line.line()).notBefore(transfer.dispatchedAt()),
                    item.id(),
                    lotUnits,
                    TransferValues.valueOf(line, arrival.units()),
                    flags);
            StockDocumentBook.of(books).addLine(cause, item.id(), lotUnits, line.unitCost());
        });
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
