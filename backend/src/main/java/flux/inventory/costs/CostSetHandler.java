package flux.inventory.costs;

import flux.inventory.documents.StockDocument;
import flux.inventory.documents.StockDocumentBook;
import flux.inventory.documents.StockLimit;
import flux.inventory.ledger.StockBook;
import flux.inventory.movements.Cause;
import flux.inventory.movements.LotUnits;
import flux.inventory.movements.MovementKind;
import flux.protocol.operations.CostSet;
import flux.sync.Books;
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
    public void prepare(Books books, Operation<CostSet> operation) {
        operation.body().lines().forEach(line -> StockBook.of(books).want(line.itemId()));
    }

    @Override
    public Posting judge(Books books, Operation<CostSet> operation, Findings findings) {
        var lines = operation.body().lines();
        var documents = StockDocumentBook.of(books);
        if (!documents.knows(lines, null, findings)) {
            return Posting.NOTHING;
        }
        Consumer<StockBook> setCosts = stock -> Cause.forEach(
                MovementKind.ADJUSTMENT,
                operation,
                lines,
                (cause, line) -> stock.setCost(cause, line.itemId(), line.unitCost()));

        return new StockLimit(books, operation).weighEffectOf(setCosts).guard(findings, posted -> {
            var about = new StockDocument.Particulars(
                    null, null, null, operation.body().reason(), null);
            documents.add(StockDocument.StockDocumentKind.COST_SETTING, operation, about, posted);
            var stock = StockBook.of(books);
            setCosts.accept(stock);
            Cause.forEach(
                    MovementKind.ADJUSTMENT,
                    operation,
                    lines,
                    (cause, line) -> documents.addLine(
                            cause,
                            line.itemId(),
                            LotUnits.ofNoLot(stock.shelf(line.itemId()).onHand()),
                            line.unitCost()));
        });
    }
}
