package flux.inventory.stock;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNullElse;

import flux.catalogue.CatalogueBook;
import flux.inventory.documents.DraftBook;
import flux.inventory.documents.StockDocument;
import flux.inventory.documents.StockDocumentBook;
import flux.inventory.documents.StockLimit;
import flux.inventory.ledger.Picking;
import flux.inventory.ledger.StockBook;
import flux.inventory.movements.Cause;
import flux.inventory.movements.LotUnits;
import flux.inventory.movements.MovementKind;
import flux.inventory.movements.StatedCost;
import flux.inventory.movements.Values;
import flux.protocol.operations.AdjustmentPost;
import flux.sync.Books;
import flux.sync.Findings;
import flux.sync.Flags;
import flux.sync.Handler;
import flux.sync.Operation;
import flux.sync.Posting;
import jakarta.inject.Singleton;
import java.math.BigDecimal;

@Singleton
class AdjustmentPostHandler implements Handler<AdjustmentPost> {
    @Override
    public Class<AdjustmentPost> body() {
        return AdjustmentPost.class;
    }

    @Override
    public void prepare(Books books, Operation<AdjustmentPost> operation) {
        operation.body().lines().forEach(line -> StockBook.of(books).want(line.itemId()));
        DraftBook.of(books).want(operation.body().draftId());
    }

    @Override
    public Posting judge(Books books, Operation<AdjustmentPost> operation, Findings findings) {
        var adjustment = operation.body();
        var documents = StockDocumentBook.of(books);
        if (!documents.knows(adjustment.lines(), null, findings)) {
            return Posting.NOTHING;
        }
        var stock = StockBook.of(books);
        DraftBook.of(books).judgePosting(adjustment.draftId(), findings);

        return new StockLimit(books, operation)
                .weigh(adjustment.lines().stream()
                        .map(line -> valueAtStake(stock, line))
                        .toList())
                .weighEffectOf(trial -> adjust(books, trial, operation, Flags.IGNORED))
                .guard(findings, posted -> {
                    var about = new StockDocument.Particulars(null, null, null, adjustment.reason(), adjustment.note());
                    documents.add(StockDocument.StockDocumentKind.ADJUSTMENT, operation, about, posted);
                    adjust(books, stock, operation, posted);
                    Cause.forEach(
                            MovementKind.ADJUSTMENT,
                            operation,
                            adjustment.lines(),
                            (cause, line) ->
                                    documents.addLine(cause, line.itemId(), lotUnitsOf(books, line), line.unitCost()));
                    DraftBook.of(books).posted(adjustment.draftId(), operation);
                });
    }

    private static void adjust(Books books, StockBook stock, Operation<AdjustmentPost> operation, Flags flags) {
        Cause.forEach(MovementKind.ADJUSTMENT, operation, operation.body().lines(), (cause, line) -> {
            if (line.quantity().signum() > 0) {
                var stated =
                        line.unitCost() == null ? null : StatedCost.of(Values.of(line.quantity(), line.unitCost()));
                stock.put(cause, line.itemId(), lotUnitsOf(books, line), stated, flags);
            } else {
                stock.take(
                        cause, line.itemId(), line.quantity().negate(), line.batchNo(), Picking.EXPIRED_FIRST, flags);
            }
        });
    }

    private static LotUnits lotUnitsOf(Books books, AdjustmentPost.AdjustmentLine line) {
        return line.batchNo() != null
                        && CatalogueBook.of(books).get(line.itemId()).tracksLots()
                ? new LotUnits(line.batchNo(), line.expiresOn(), line.quantity())
                : LotUnits.ofNoLot(line.quantity());
    }

    /** The higher of the average and the stated cost, so that stating a low one does not slip under the threshold. */
    private static BigDecimal valueAtStake(StockBook stock, AdjustmentPost.AdjustmentLine line) {
        var units = line.quantity().abs();
        return stock.shelf(line.itemId()).valueOf(units).max(units.multiply(requireNonNullElse(line.unitCost(), ZERO)));
    }
}
