package flux.inventory.buying;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNullElse;

import flux.inventory.documents.DraftBook;
import flux.inventory.documents.StockDocument;
import flux.inventory.documents.StockDocumentBook;
import flux.inventory.documents.StockLimit;
import flux.inventory.ledger.Picking;
import flux.inventory.ledger.StockBook;
import flux.inventory.movements.Cause;
import flux.inventory.movements.LotUnits;
import flux.inventory.movements.Movement;
import flux.inventory.movements.MovementKind;
import flux.protocol.Require;
import flux.protocol.money.Money;
import flux.protocol.operations.SupplierReturn;
import flux.sync.Books;
import flux.sync.Findings;
import flux.sync.Flags;
import flux.sync.Handler;
import flux.sync.Operation;
import flux.sync.Posting;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

@Singleton
class SupplierReturnHandler implements Handler<SupplierReturn> {
    @Override
    public Class<SupplierReturn> body() {
        return SupplierReturn.class;
    }

    @Override
    public void prepare(Books books, Operation<SupplierReturn> operation) {
        operation.body().lines().forEach(line -> StockBook.of(books).want(line.itemId()));
        StockDocumentBook.of(books).suppliers.want(operation.body().supplierId());
        DraftBook.of(books).want(operation.body().draftId());
    }

    @Override
    public Posting judge(Books books, Operation<SupplierReturn> operation, Findings findings) {
        var goods = operation.body();
        Require.places("tax", goods.tax(), books.money().digits());
        var documents = StockDocumentBook.of(books);
        if (!documents.knows(goods.lines(), goods.supplierId(), findings)) {
            return Posting.NOTHING;
        }
        var stock = StockBook.of(books);
        DraftBook.of(books).judgePosting(goods.draftId(), findings);
        // Goods that came free go back for nothing, but they are worth as much as the rest of the shelf.
        var atAverage =
                goods.lines().stream().map(line -> stock.shelf(line.itemId()).valueOf(line.quantity()));

        return new StockLimit(books, operation)
                .weigh(atAverage.toList())
                .weigh(List.of(requireNonNullElse(goods.tax(), ZERO)))
                .weighEffectOf(trial -> sendBack(trial, operation, Flags.IGNORED))
                .guard(findings, posted -> {
                    var about = new StockDocument.Particulars(goods.supplierId(), null, null, goods.reason(), null);
                    documents.add(StockDocument.StockDocumentKind.SUPPLIER_RETURN, operation, about, posted);
                    Debts.sentBack(books, operation, sendBack(stock, operation, posted), posted);
                    Cause.forEach(
                            MovementKind.SUPPLIER_RETURN,
                            operation,
                            goods.lines(),
                            (cause, line) -> documents.addLine(
                                    cause,
                                    line.itemId(),
                                    new LotUnits(
                                            line.batchNo(),
                                            null,
                                            line.quantity().negate()),
                                    null));
                    DraftBook.of(books).posted(goods.draftId(), operation);
                });
    }

    /** Gives the first guess at what the goods are worth. */
    private static BigDecimal sendBack(StockBook stock, Operation<SupplierReturn> operation, Flags flags) {
        var goods = operation.body();
        var taken = new ArrayList<Movement>();
        Cause.forEach(
                MovementKind.SUPPLIER_RETURN,
                operation,
                goods.lines(),
                (cause, line) -> taken.addAll(stock.take(
                        cause.from(goods.supplierId(), null),
                        line.itemId(),
                        line.quantity(),
                        line.batchNo(),
                        Picking.EXPIRED_FIRST,
                        flags)));
        return Money.sum(taken, Movement::value).negate();
    }
}
