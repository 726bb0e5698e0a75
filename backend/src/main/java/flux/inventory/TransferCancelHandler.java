package flux.inventory;

import static java.math.BigDecimal.ZERO;

import flux.inventory.ledger.Cause;
import flux.inventory.ledger.MovementKind;
import flux.inventory.ledger.Share;
import flux.inventory.ledger.StockBook;
import flux.inventory.ledger.Undoing;
import flux.protocol.Require;
import flux.protocol.changes.Transfer;
import flux.protocol.operations.TransferCancel;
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
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

@Singleton
class TransferCancelHandler implements Handler<TransferCancel> {
    @Override
    public Class<TransferCancel> body() {
        return TransferCancel.class;
    }

    @Override
    public void prepare(Batch batch, Operation<TransferCancel> operation) {
        TransferBook.of(batch).transfers.want(operation.body().transferId());
        StockBook.of(batch).wantEntriesOf(operation.body().transferId());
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
        if (transfer.status() != Transfer.TransferStatus.IN_TRANSIT) {
            return findings.blocked(ReasonCode.NOTHING_IN_TRANSIT.with());
        }
        var stock = StockBook.of(batch);
        var dispatches = TransferValues.dispatches(stock, transferId);

        return new StockLimit(batch, operation, findings).guard(signoff -> {
            var documents = StockDocumentBook.of(batch);
            var about = new StockDocument.Particulars(
                    null, null, transferId, operation.body().reason(), null);
            documents.add(StockDocument.StockDocumentKind.TRANSFER_CANCEL, operation, about, signoff, findings);
            var recalled = recalled(transfer, operation.submission().memo());
            var lines = new ArrayList<Transfer.TransferLine>();
            for (var line : transfer.lines()) {
                var units = recalled.get(lines.size());
                if (units.signum() > 0) {
                    var cause = Cause.of(MovementKind.TRANSFER_CANCEL, operation, line.line());
                    var share = new Share(line.batchNo(), line.expiresOn(), units);
                    Undoing.giveBack(
                            stock, cause, dispatches.floorEntry(line.line()).getValue(), units, share);
                    documents.addLine(cause, line.item().id(), share, line.unitCost());
                }
                lines.add(line.settle(ZERO, ZERO, ZERO, units));
            }
            TransferBook.of(batch).save(transfer.with(lines));
            findings.remember(recalled.stream().map(BigDecimal::toPlainString).collect(Collectors.joining(" ")));
        });
    }

    /** All that is in transit. After a restore, only as much as the first time: the other branch's receipts may follow. */
    private static List<BigDecimal> recalled(Transfer transfer, @Nullable String memo) {
        var before = memo == null ? List.<String>of() : List.of(memo.split(" ", -1));
        return transfer.lines().stream()
                .map(line -> before.size() == transfer.lines().size()
                        ? line.inTransit().min(new BigDecimal(before.get(line.line() - 1)))
                        : line.inTransit())
                .toList();
    }
}
