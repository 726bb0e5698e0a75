package flux.inventory;

import static java.math.BigDecimal.ZERO;

import flux.catalogue.CatalogueBook;
import flux.inventory.ledger.Cause;
import flux.inventory.ledger.MovementKind;
import flux.inventory.ledger.Share;
import flux.inventory.ledger.StockBook;
import flux.protocol.Require;
import flux.protocol.changes.Transfer;
import flux.protocol.operations.TransferReceive;
import flux.protocol.policy.AdjustmentPolicy;
import flux.protocol.results.ReasonCode;
import flux.sync.Batch;
import flux.sync.Findings;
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
    public void prepare(Batch batch, Operation<TransferReceive> operation) {
        TransferBook.of(batch).transfers.want(operation.body().transferId());
        StockDocumentBook.of(batch).following.want(operation.body().transferId());
    }

    @Override
    public Posting judge(Batch batch, Operation<TransferReceive> operation, Findings findings) {
        var receipt = operation.body();
        var transfer = TransferBook.of(batch).findLocked(receipt.transferId()).orElse(null);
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
        var items = new ArrivingItems(batch, operation, transfer, findings);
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
                    AdjustmentPolicy.needs(batch.branch().policy(), inAll.toList()),
                    ReasonCode.ADJUSTMENT_OVER_LIMIT.with());
        }

        return new StockLimit(batch, operation, findings).weigh(lost).guard(signoff -> {
            var about = new StockDocument.Particulars(null, null, transfer.id(), null, receipt.note());
            StockDocumentBook.of(batch)
                    .add(StockDocument.StockDocumentKind.TRANSFER_RECEIPT, operation, about, signoff, findings);
            shelve(batch, operation, transfer, arrivals, findings);
            writeOff(batch, operation, transfer);
            TransferBook.of(batch).save(transfer.with(lines));
        });
    }

    private static void shelve(
            Batch batch, Operation<?> operation, Transfer transfer, List<Arrival> arrivals, Findings findings) {
        var stock = StockBook.of(batch);
        arrivals.forEach(arrival -> stock.want(arrival.match().item().id()));
        Cause.forEach(MovementKind.TRANSFER_IN, operation, arrivals, (cause, arrival) -> {
            var line = arrival.line();
            var item = arrival.match().item();
            if (arrival.match().isNew()) {
                CatalogueBook.of(batch).adopt(item, line.unit(), operation.actor());
            }
            var share = new Share(line.batchNo(), line.expiresOn(), arrival.units());
            stock.put(
                    cause.from(transfer.id(), line.line()).notBefore(transfer.dispatchedAt()),
                    item.id(),
                    share,
                    TransferValues.valueOf(line, arrival.units()),
                    findings);
            StockDocumentBook.of(batch).addLine(cause, item.id(), share, line.unitCost());
        });
    }

    private static void writeOff(Batch batch, Operation<TransferReceive> operation, Transfer transfer) {
        Cause.forEach(MovementKind.LOSS, operation, operation.body().lines(), (cause, received) -> {
            if (received.lost().signum() > 0) {
                TransferBook.of(batch)
                        .writeOff(new TransferBook.Loss(
                                operation.id(),
                                cause.line(),
                                transfer.id(),
                                received.line(),
                                received.damaged(),
                                received.missing(),
                                batch.branch()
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
