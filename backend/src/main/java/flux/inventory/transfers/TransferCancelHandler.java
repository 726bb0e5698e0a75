package flux.inventory.transfers;

import static java.math.BigDecimal.ZERO;

import flux.inventory.documents.StockDocument;
import flux.inventory.documents.StockDocumentBook;
import flux.inventory.documents.StockLimit;
import flux.inventory.ledger.LedgerWriter;
import flux.inventory.ledger.StockBook;
import flux.inventory.ledger.Undoing;
import flux.inventory.movements.Cause;
import flux.inventory.movements.LotUnits;
import flux.inventory.movements.MovementKind;
import flux.protocol.Require;
import flux.protocol.changes.Transfer;
import flux.protocol.operations.TransferCancel;
import flux.protocol.results.ReasonCode;
import flux.sync.Books;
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
    public void prepare(Books books, Operation<TransferCancel> operation) {
        TransferBook.of(books).transfers.want(operation.body().transferId());
        StockBook.of(books).wantEntriesOf(operation.body().transferId());
        StockDocumentBook.of(books).following.want(operation.body().transferId());
    }

    @Override
    public Posting judge(Books books, Operation<TransferCancel> operation, Findings findings) {
        var transferId = operation.body().transferId();
        var transfer = TransferBook.of(books).findLocked(transferId).orElse(null);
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
        var stock = StockBook.of(books);
        var dispatches = TransferValues.dispatches(stock, transferId);

        return new StockLimit(books, operation).guard(findings, posted -> {
            var documents = StockDocumentBook.of(books);
            var about = new StockDocument.Particulars(
                    null, null, transferId, operation.body().reason(), null);
            documents.add(StockDocument.StockDocumentKind.TRANSFER_CANCEL, operation, about, posted);
            var recalled = recalled(transfer, operation.submission().memo());
            var lines = new ArrayList<Transfer.TransferLine>();
            for (var line : transfer.lines()) {
                var units = recalled.get(lines.size());
                if (units.signum() > 0) {
                    var cause = Cause.of(MovementKind.TRANSFER_CANCEL, operation, line.line());
                    var lotUnits = new LotUnits(line.batchNo(), line.expiresOn(), units);
                    Undoing.giveBack(
                            stock, cause, dispatches.floorEntry(line.line()).getValue(), units, lotUnits);
                    documents.addLine(cause, line.item().id(), lotUnits, line.unitCost());
                }
                lines.add(line.settle(ZERO, ZERO, ZERO, units));
            }
            TransferBook.of(books).save(transfer.with(lines));
            // Units that were never there are taken back first, which changes what the others are worth.
            books.errands().leave(LedgerWriter.REVALUE_TRANSFER, transferId);
            posted.remember(recalled.stream().map(BigDecimal::toPlainString).collect(Collectors.joining(" ")));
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
