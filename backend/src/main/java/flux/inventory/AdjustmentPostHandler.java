package flux.inventory;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNullElse;

import flux.catalogue.CatalogueBook;
import flux.inventory.ledger.Cause;
import flux.inventory.ledger.MovementKind;
import flux.inventory.ledger.Picking;
import flux.inventory.ledger.Share;
import flux.inventory.ledger.StockBook;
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
        documents.judgeValue(
                adjustment.lines().stream()
                        .map(line -> valueAtStake(stock, line))
                        .toList(),
                findings);
        DraftBook.of(batch).judgePosting(adjustment.draftId(), findings);

        return signoff -> {
            var about = new StockDocument.Particulars(null, null, null, adjustment.reason(), adjustment.note());
            documents.add(StockDocument.StockDocumentKind.ADJUSTMENT, operation, about, signoff, findings);
            int number = 0;
            for (var line : adjustment.lines()) {
                var cause = Cause.of(MovementKind.ADJUSTMENT, operation, ++number);
                var inLot = line.batchNo() != null
                        && CatalogueBook.of(batch).get(line.itemId()).tracksLots();
                var share = inLot
                        ? new Share(line.batchNo(), line.expiresOn(), line.quantity())
                        : Share.ofNoLot(line.quantity());
                if (line.quantity().signum() > 0) {
                    stock.move(
                            cause,
                            line.itemId(),
                            share,
                            line.unitCost() == null ? null : line.quantity().multiply(line.unitCost()));
                } else {
                    stock.take(
                            cause,
                            line.itemId(),
                            line.quantity().negate(),
                            line.batchNo(),
                            Picking.EXPIRED_FIRST,
                            findings);
                }
                documents.addLine(cause, line.itemId(), share, line.unitCost());
            }
            DraftBook.of(batch).posted(adjustment.draftId(), operation);
        };
    }

    /** The higher of the average and the stated cost, so that stating a low one does not slip under the threshold. */
    private static BigDecimal valueAtStake(StockBook stock, AdjustmentPost.AdjustmentLine line) {
        var units = line.quantity().abs();
        return stock.holding(line.itemId())
                .valueOf(units)
                .max(units.multiply(requireNonNullElse(line.unitCost(), ZERO)));
    }
}
