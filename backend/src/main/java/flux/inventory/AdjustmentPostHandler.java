package flux.inventory;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNullElse;

import flux.catalogue.CatalogueBook;
import flux.inventory.ledger.Cause;
import flux.inventory.ledger.MovementKind;
import flux.inventory.ledger.Picking;
import flux.inventory.ledger.Share;
import flux.inventory.ledger.StatedCost;
import flux.inventory.ledger.StockBook;
import flux.inventory.ledger.Values;
import flux.protocol.operations.AdjustmentPost;
import flux.sync.Batch;
import flux.sync.Findings;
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
    public void prepare(Batch batch, Operation<AdjustmentPost> operation) {
        operation.body().lines().forEach(line -> StockBook.of(batch).want(line.itemId()));
        DraftBook.of(batch).want(operation.body().draftId());
    }

    @Override
    public Posting judge(Batch batch, Operation<AdjustmentPost> operation, Findings findings) {
        var adjustment = operation.body();
        var documents = StockDocumentBook.of(batch);
        if (!documents.knows(adjustment.lines(), null, findings)) {
            return Posting.NOTHING;
        }
        var stock = StockBook.of(batch);
        DraftBook.of(batch).judgePosting(adjustment.draftId(), findings);

        return new StockLimit(batch, operation, findings)
                .weigh(adjustment.lines().stream()
                        .map(line -> valueAtStake(stock, line))
                        .toList())
                .weighEffectOf(trial -> adjust(batch, trial, operation, new Findings()))
                .guard(signoff -> {
                    var about = new StockDocument.Particulars(null, null, null, adjustment.reason(), adjustment.note());
                    documents.add(StockDocument.StockDocumentKind.ADJUSTMENT, operation, about, signoff, findings);
                    adjust(batch, stock, operation, findings);
                    Cause.forEach(
                            MovementKind.ADJUSTMENT,
                            operation,
                            adjustment.lines(),
                            (cause, line) ->
                                    documents.addLine(cause, line.itemId(), shareOf(batch, line), line.unitCost()));
                    DraftBook.of(batch).posted(adjustment.draftId(), operation);
                });
    }

    private static void adjust(Batch batch, StockBook stock, Operation<AdjustmentPost> operation, Findings findings) {
        Cause.forEach(MovementKind.ADJUSTMENT, operation, operation.body().lines(), (cause, line) -> {
            if (line.quantity().signum() > 0) {
                var stated =
                        line.unitCost() == null ? null : StatedCost.of(Values.of(line.quantity(), line.unitCost()));
                stock.put(cause, line.itemId(), shareOf(batch, line), stated, findings);
            } else {
                stock.take(
                        cause,
                        line.itemId(),
                        line.quantity().negate(),
                        line.batchNo(),
                        Picking.EXPIRED_FIRST,
                        findings);
            }
        });
    }

    private static Share shareOf(Batch batch, AdjustmentPost.AdjustmentLine line) {
        return line.batchNo() != null
                        && CatalogueBook.of(batch).get(line.itemId()).tracksLots()
                ? new Share(line.batchNo(), line.expiresOn(), line.quantity())
                : Share.ofNoLot(line.quantity());
    }

    /** The higher of the average and the stated cost, so that stating a low one does not slip under the threshold. */
    private static BigDecimal valueAtStake(StockBook stock, AdjustmentPost.AdjustmentLine line) {
        var units = line.quantity().abs();
        return stock.holding(line.itemId())
                .valueOf(units)
                .max(units.multiply(requireNonNullElse(line.unitCost(), ZERO)));
    }
}
