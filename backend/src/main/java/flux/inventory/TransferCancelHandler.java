package flux.inventory;

import static java.math.BigDecimal.ZERO;

import flux.inventory.ledger.Cause;
import flux.inventory.ledger.MovementKind;
import flux.inventory.ledger.Share;
import flux.inventory.ledger.StockBook;
import flux.protocol.Require;
import flux.protocol.changes.Transfer;
import flux.protocol.operations.TransferCancel;
import flux.sync.Batch;
import flux.sync.Findings;
import flux.sync.Handler;
import flux.sync.Operation;
import flux.sync.Posting;
import jakarta.inject.Singleton;

@Singleton
class TransferCancelHandler implements Handler<TransferCancel> {
    @Override
    public Class<TransferCancel> body() {
        return TransferCancel.class;
    }

    @Override
    public void prepare(Batch batch, Operation<TransferCancel> operation) {
        TransferBook.of(batch).transfers.want(operation.body().transferId());
        StockDocumentBook.of(batch).following.want(operation.body().transferId());
    }

    @Override
    public Posting judge(Batch batch, Operation<TransferCancel> operation, Findings findings) {
        var transferId = operation.body().transferId();
        var transfer = TransferBook.of(batch).findLocked(transferId).orElse(null);
        if (transfer == null) {
            return findings.waitingFor(transferId);
        }
        Require.that(
                transfer.direction() == Transfer.Direction.OUT,
                "transferId",
                "is cancelled by the branch that sent it");
        Require.that(
                transfer.status() == Transfer.TransferStatus.IN_TRANSIT, "transferId", "has nothing left in transit");
        var stock = StockBook.of(batch);
        transfer.lines().forEach(line -> stock.want(line.item().id()));

        return signoff -> {
            var documents = StockDocumentBook.of(batch);
            var about = new StockDocument.Particulars(
                    null, null, transferId, operation.body().reason(), null);
            documents.add(StockDocument.StockDocumentKind.TRANSFER_CANCEL, operation, about, signoff, findings);
            for (var line : transfer.lines()) {
                if (line.inTransit().signum() > 0) {
                    var cause = Cause.of(MovementKind.TRANSFER_CANCEL, operation, line.line());
                    var share = new Share(line.batchNo(), line.expiresOn(), line.inTransit());
                    stock.move(cause, line.item().id(), share, line.inTransit().multiply(line.unitCost()));
                    documents.addLine(cause, line.item().id(), share, line.unitCost());
                }
            }
            var lines = transfer.lines().stream().map(line -> line.settle(ZERO, ZERO, ZERO, line.inTransit()));
            TransferBook.of(batch).save(transfer.with(Transfer.TransferStatus.CANCELLED, lines.toList()));
        };
    }
}
