package flux.inventory.transfers;

import static java.math.BigDecimal.ZERO;

import flux.catalogue.CatalogueBook;
import flux.inventory.documents.DraftBook;
import flux.inventory.documents.StockDocumentBook;
import flux.inventory.ledger.Picking;
import flux.inventory.ledger.StockBook;
import flux.inventory.movements.Cause;
import flux.inventory.movements.MovementKind;
import flux.protocol.InvalidField;
import flux.protocol.Require;
import flux.protocol.changes.Transfer;
import flux.protocol.operations.TransferDispatch;
import flux.protocol.results.ReasonCode;
import flux.sync.Books;
import flux.sync.DocumentNumbers;
import flux.sync.Findings;
import flux.sync.Flags;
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
    public void prepare(Books books, Operation<TransferDispatch> operation) {
        operation.body().lines().forEach(line -> StockBook.of(books).want(line.itemId()));
        operation.body().lines().forEach(line -> CatalogueBook.of(books).wantProductOf(line.itemId()));
        TransferBook.of(books).branches.want(operation.body().toLocationId());
        TransferBook.of(books).transfers.want(operation.id());
        StockBook.of(books).wantEntriesOf(operation.id());
        DraftBook.of(books).want(operation.body().draftId());
    }

    @Override
    public Posting judge(Books books, Operation<TransferDispatch> operation, Findings findings) {
        var dispatch = operation.body();
        var transfers = TransferBook.of(books);
        var destination = transfers
                .branches
                .find(dispatch.toLocationId())
                .filter(branch -> !branch.id().equals(books.branch().id()))
                .orElseThrow(() -> new InvalidField("toLocationId", "must be another branch"));
        Require.that(
                destination.currency().equals(books.branch().currency()),
                "toLocationId",
                "must be a branch with the same currency");
        Require.that(transfers.transfers.find(operation.id()).isEmpty(), "id", "already names a transfer");
        if (!StockDocumentBook.of(books).knows(dispatch.lines(), null, findings)) {
            return Posting.NOTHING;
        }
        if (!destination.active()) {
            findings.needsReview(ReasonCode.BRANCH_INACTIVE.with());
        }
        DraftBook.of(books).judgePosting(dispatch.draftId(), findings);
        books.requireLockOf(destination.id());

        return posted -> {
            var number = books.branch().code() + "-" + DocumentNumbers.next(books, "TR");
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
                    TransferValues.valued(books, operation.id(), pack(books, operation, posted)),
                    books.branch().pricesIncludeTax()));
            DraftBook.of(books).posted(dispatch.draftId(), operation);
            posted.label(number);
        };
    }

    /** Takes the goods out of stock. Each lot becomes a line of its own, with its expiry. */
    private static List<Transfer.TransferLine> pack(Books books, Operation<TransferDispatch> operation, Flags flags) {
        var catalogue = CatalogueBook.of(books);
        var packed = new ArrayList<Transfer.TransferLine>();
        for (var line : operation.body().lines()) {
            var item = catalogue.get(catalogue.survivorId(line.itemId()));
            var cause = Cause.of(MovementKind.TRANSFER_OUT, operation, packed.size() + 1);
            for (var taken : StockBook.of(books)
                    .take(cause, line.itemId(), line.quantity(), line.batchNo(), Picking.UNEXPIRED_FIRST, flags)) {
                packed.add(new Transfer.TransferLine(
                        packed.size() + 1,
                        item.scheduledAs(null),
                        catalogue.unitOf(item),
                        taken.batchNo(),
                        taken.expiresOn(),
                        ZERO,
                        taken.quantity().negate(),
                        ZERO,
                        ZERO,
                        ZERO,
                        ZERO,
                        null,
                        null,
                        null,
                        null,
                        catalogue.productIdOf(item.id()),
                        catalogue.taxGroupOf(item)));
            }
        }
        return packed;
    }
}
