package flux.inventory;

import flux.catalogue.CatalogueBook;
import flux.inventory.ledger.Cause;
import flux.inventory.ledger.MovementKind;
import flux.inventory.ledger.StockBook;
import flux.protocol.Require;
import flux.protocol.operations.GrnReverse;
import flux.protocol.results.ReasonCode;
import flux.sync.Batch;
import flux.sync.Findings;
import flux.sync.Handler;
import flux.sync.Journal;
import flux.sync.Operation;
import flux.sync.Posting;
import jakarta.inject.Singleton;
import java.util.List;

@Singleton
class GrnReverseHandler implements Handler<GrnReverse> {
    @Override
    public Class<GrnReverse> body() {
        return GrnReverse.class;
    }

    @Override
    public void prepare(Batch batch, Operation<GrnReverse> operation) {
        var grnId = operation.body().grnId();
        StockDocumentBook.of(batch).byId.want(grnId);
        StockDocumentBook.of(batch).following.want(grnId);
        StockBook.of(batch).wantMovementsOf(grnId);
        Journal.of(batch).want(grnId);
    }

    @Override
    public Posting judge(Batch batch, Operation<GrnReverse> operation, Findings findings) {
        var grnId = operation.body().grnId();
        var documents = StockDocumentBook.of(batch);
        var grn = documents.byId.find(grnId).orElse(null);
        if (grn == null) {
            return findings.waitingFor(grnId);
        }
        Require.that(grn.kind() == StockDocument.StockDocumentKind.GRN, "grnId", "is not a goods receipt");
        if (documents.isReversed(grnId)) {
            return findings.blocked(ReasonCode.ALREADY_REVERSED.with());
        }
        var stock = StockBook.of(batch);
        var received = stock.movementsOf(grnId, MovementKind.GRN);
        // A receipt at no cost dilutes the average, and reversing it must not look free.
        var values = received.stream()
                .map(movement ->
                        movement.value().max(stock.holding(movement.itemId()).valueOf(movement.quantity())));
        documents.judgeValue(values.toList(), findings);

        return signoff -> {
            var about = new StockDocument.Particulars(
                    grn.supplierId(), null, grnId, operation.body().reason(), null);
            documents.add(StockDocument.StockDocumentKind.GRN_REVERSAL, operation, about, signoff, findings);
            for (var movement : received) {
                var cause = Cause.of(MovementKind.GRN_REVERSAL, operation, movement.line());
                var reversed = stock.move(
                        cause,
                        movement.itemId(),
                        movement.share().negated(),
                        movement.value().negate());
                documents.addLine(cause, movement.itemId(), reversed.share(), null);
                if (stock.fellShort(List.of(reversed))) {
                    findings.flag(ReasonCode.STOCK_SHORT.with(
                            CatalogueBook.of(batch).get(movement.itemId()).name()));
                }
            }
        };
    }
}
