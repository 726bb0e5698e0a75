package flux.inventory;

import static java.math.BigDecimal.ZERO;

import flux.catalogue.CatalogueBook;
import flux.inventory.ledger.Cause;
import flux.inventory.ledger.MovementKind;
import flux.inventory.ledger.Picking;
import flux.inventory.ledger.StockBook;
import flux.protocol.InvalidField;
import flux.protocol.Require;
import flux.protocol.changes.Transfer;
import flux.protocol.operations.TransferDispatch;
import flux.protocol.results.ReasonCode;
import flux.sync.Batch;
import flux.sync.DocumentNumbers;
import flux.sync.Findings;
import flux.sync.Handler;
import flux.sync.Operation;
import flux.sync.Posting;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;

@Singleton
class TransferDispatchHandler implements Handler<TransferDispatch> {
    @Override
    public Class<TransferDispatch> body() {
        return TransferDispatch.class;
    }

    @Override
    public void prepare(Batch batch, Operation<TransferDispatch> operation) {
        operation.body().lines().forEach(line -> StockBook.of(batch).want(line.itemId()));
        TransferBook.of(batch).branches.want(operation.body().toLocationId());
        TransferBook.of(batch).transfers.want(operation.id());
        StockBook.of(batch).wantEntriesOf(operation.id());
        DraftBook.of(batch).want(operation.body().draftId());
    }

    @Override
    public Posting judge(Batch batch, Operation<TransferDispatch> operation, Findings findings) {
        var dispatch = operation.body();
        var transfers = TransferBook.of(batch);
        var destination = transfers
                .branches
                .find(dispatch.toLocationId())
                .filter(branch -> !branch.id().equals(batch.branch().id()))
                .orElseThrow(() -> new InvalidField("toLocationId", "must be another branch"));
        Require.that(
                destination.currency().equals(batch.branch().currency()),
                "toLocationId",
                "must be a branch with the same currency");
        Require.that(transfers.transfers.find(operation.id()).isEmpty(), "id", "already names a transfer");
        if (!StockDocumentBook.of(batch).knows(dispatch.lines(), null, findings)) {
            return Posting.NOTHING;
        }
        if (!destination.active()) {
            findings.needsReview(ReasonCode.BRANCH_INACTIVE.with());
        }
        DraftBook.of(batch).judgePosting(dispatch.draftId(), findings);
        batch.requireLockOf(destination.id());

        return signoff -> {
            var number = batch.branch().code() + "-" + DocumentNumbers.next(batch, "TR");
            transfers.save(new Transfer(
                    operation.id(),
                    number,
                    Transfer.Direction.OUT,
                    destination.id(),
                    destination.name(),
                    Transfer.TransferStatus.IN_TRANSIT,
                    operation.plausibleTime(),
                    operation.actor().name(),
                    dispatch.note(),
                    TransferValues.valued(batch, operation.id(), pack(batch, operation, findings)),
                    batch.branch().pricesIncludeTax()));
            DraftBook.of(batch).posted(dispatch.draftId(), operation);
            findings.label(number);
        };
    }

    /** Takes the goods out of stock. Each lot becomes a line of its own, with its expiry. */
    private static List<Transfer.TransferLine> pack(
            Batch batch, Operation<TransferDispatch> operation, Findings findings) {
        var catalogue = CatalogueBook.of(batch);
        var packed = new ArrayList<Transfer.TransferLine>();
        for (var line : operation.body().lines()) {
            var item = catalogue.get(line.itemId());
            var cause = Cause.of(MovementKind.TRANSFER_OUT, operation, packed.size() + 1);
            for (var taken : StockBook.of(batch)
                    .take(cause, item.id(), line.quantity(), line.batchNo(), Picking.UNEXPIRED_FIRST, findings)) {
                packed.add(new Transfer.TransferLine(
                        packed.size() + 1,
                        item,
                        catalogue.unitOf(item),
                        taken.batchNo(),
                        taken.expiresOn(),
                        ZERO,
                        taken.quantity().negate(),
                        ZERO,
                        ZERO,
                        ZERO,
                        ZERO));
            }
        }
        return packed;
    }
}
