package flux.inventory;

import flux.inventory.ledger.Cause;
import flux.inventory.ledger.MovementKind;
import flux.inventory.ledger.Share;
import flux.inventory.ledger.StockBook;
import flux.protocol.operations.CostSet;
import flux.sync.Batch;
import flux.sync.Findings;
import flux.sync.Handler;
import flux.sync.Operation;
import flux.sync.Posting;
import jakarta.inject.Singleton;
import java.util.function.Consumer;

@Singleton
class CostSetHandler implements Handler<CostSet> {
    @Override
    public Class<CostSet> body() {
        return CostSet.class;
    }

    @Override
    public void prepare(Batch batch, Operation<CostSet> operation) {
        operation.body().lines().forEach(line -> StockBook.of(batch).want(line.itemId()));
    }

    @Override
    public Posting judge(Batch batch, Operation<CostSet> operation, Findings findings) {
        var lines = operation.body().lines();
        var documents = StockDocumentBook.of(batch);
        if (!documents.knows(lines, null, findings)) {
            return Posting.NOTHING;
        }
        Consumer<StockBook> setCosts = stock -> Cause.forEach(
                MovementKind.ADJUSTMENT,
                operation,
                lines,
                (cause, line) -> stock.setCost(cause, line.itemId(), line.unitCost()));

        return new StockLimit(batch, operation, findings)
                .weighEffectOf(setCosts)
                .guard(signoff -> {
                    var about = new StockDocument.Particulars(
                            null, null, null, operation.body().reason(), null);
                    documents.add(StockDocument.StockDocumentKind.COST_SETTING, operation, about, signoff, findings);
                    var stock = StockBook.of(batch);
                    setCosts.accept(stock);
                    Cause.forEach(
                            MovementKind.ADJUSTMENT,
                            operation,
                            lines,
                            (cause, line) -> documents.addLine(
                                    cause,
                                    line.itemId(),
                                    Share.ofNoLot(stock.holding(line.itemId()).onHand()),
                                    line.unitCost()));
                });
    }
}
