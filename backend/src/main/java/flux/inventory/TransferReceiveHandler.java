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
import flux.protocol.results.ReasonCode;
import flux.sync.Batch;
import flux.sync.Findings;
import flux.sync.Handler;
import flux.sync.Operation;
import flux.sync.Posting;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.ArrayList;

@Singleton
class TransferReceiveHandler implements Handler<TransferReceive> {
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
        var losses = new ArrayList<BigDecimal>();
        for (var received : receipt.lines()) {
            Require.between("line", received.line(), 1, lines.size());
            var line = lines.get(received.line() - 1)
                    .settle(received.accepted(), received.damaged(), received.missing(), ZERO);
            if (line.inTransit().signum() < 0) {
                return findings.blocked(
                        ReasonCode.MORE_THAN_IN_TRANSIT.with(line.item().name()));
            }
            lines.set(received.line() - 1, line);
            CatalogueBook.of(batch).wantSku(line.item().sku());
        }
        if (receipt.lines().stream().anyMatch(received -> received.lost().signum() > 0)) {
            // Earlier receipts' losses count too, or a large loss could be reported a little at a time.
            lines.forEach(line -> losses.add(line.damaged().add(line.missing()).multiply(line.unitCost())));
        }
        StockDocumentBook.of(batch).judgeValue(losses, findings);

        return signoff -> {
            var about = new StockDocument.Particulars(null, null, transfer.id(), null, receipt.note());
            StockDocumentBook.of(batch)
                    .add(StockDocument.StockDocumentKind.TRANSFER_RECEIPT, operation, about, signoff, findings);
            shelve(batch, operation, transfer);
            TransferBook.of(batch).save(transfer.with(lines));
        };
    }

    private static void shelve(Batch batch, Operation<TransferReceive> operation, Transfer transfer) {
        var stock = StockBook.of(batch);
        var accepted = operation.body().lines().stream()
                .filter(received -> received.accepted().signum() > 0)
                .toList();
        var itemIds = accepted.stream()
                .map(received -> transfer.lines().get(received.line() - 1))
                .map(line -> CatalogueBook.of(batch)
                        .adopt(line.item(), line.unit(), operation)
                        .id())
                .toList();
        itemIds.forEach(stock::want);
        for (int index = 0; index < accepted.size(); index++) {
            var line = transfer.lines().get(accepted.get(index).line() - 1);
            var share = new Share(
                    line.batchNo(), line.expiresOn(), accepted.get(index).accepted());
            var cause = Cause.of(MovementKind.TRANSFER_IN, operation, index + 1);
            stock.move(cause, itemIds.get(index), share, share.quantity().multiply(line.unitCost()));
            StockDocumentBook.of(batch).addLine(cause, itemIds.get(index), share, line.unitCost());
        }
    }
}
