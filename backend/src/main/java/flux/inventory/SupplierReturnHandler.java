package flux.inventory;

import flux.inventory.ledger.Cause;
import flux.inventory.ledger.MovementKind;
import flux.inventory.ledger.Picking;
import flux.inventory.ledger.Share;
import flux.inventory.ledger.StockBook;
import flux.protocol.operations.SupplierReturn;
import flux.sync.Batch;
import flux.sync.Findings;
import flux.sync.Handler;
import flux.sync.Operation;
import flux.sync.Posting;
import jakarta.inject.Singleton;

@Singleton
class SupplierReturnHandler implements Handler<SupplierReturn> {
    @Override
    public Class<SupplierReturn> body() {
        return SupplierReturn.class;
    }

    @Override
    public void prepare(Batch batch, Operation<SupplierReturn> operation) {
        operation.body().lines().forEach(line -> StockBook.of(batch).want(line.itemId()));
        StockDocumentBook.of(batch).suppliers.want(operation.body().supplierId());
        DraftBook.of(batch).want(operation.body().draftId());
    }

    @Override
    public Posting judge(Batch batch, Operation<SupplierReturn> operation, Findings findings) {
        var goods = operation.body();
        var documents = StockDocumentBook.of(batch);
        if (!documents.knows(goods.lines(), goods.supplierId(), findings)) {
            return Posting.NOTHING;
        }
        var stock = StockBook.of(batch);
        DraftBook.of(batch).judgePosting(goods.draftId(), findings);
        // Goods that came free go back for nothing, but they are worth as much as the rest of the shelf.
        var atAverage =
                goods.lines().stream().map(line -> stock.holding(line.itemId()).valueOf(line.quantity()));

        return new StockLimit(batch, operation, findings)
                .weigh(atAverage.toList())
                .weighEffectOf(trial -> sendBack(trial, operation, new Findings()))
                .guard(signoff -> {
                    var about = new StockDocument.Particulars(goods.supplierId(), null, null, goods.reason(), null);
                    documents.add(StockDocument.StockDocumentKind.SUPPLIER_RETURN, operation, about, signoff, findings);
                    sendBack(stock, operation, findings);
                    Cause.forEach(
                            MovementKind.SUPPLIER_RETURN,
                            operation,
                            goods.lines(),
                            (cause, line) -> documents.addLine(
                                    cause,
                                    line.itemId(),
                                    new Share(
                                            line.batchNo(),
                                            null,
                                            line.quantity().negate()),
                                    null));
                    DraftBook.of(batch).posted(goods.draftId(), operation);
                });
    }

    private static void sendBack(StockBook stock, Operation<SupplierReturn> operation, Findings findings) {
        var goods = operation.body();
        Cause.forEach(
                MovementKind.SUPPLIER_RETURN,
                operation,
                goods.lines(),
                (cause, line) -> stock.take(
                        cause.from(goods.supplierId(), null),
                        line.itemId(),
                        line.quantity(),
                        line.batchNo(),
                        Picking.EXPIRED_FIRST,
                        findings));
    }
}
