package flux.inventory;

import flux.catalogue.CatalogueBook;
import flux.inventory.ledger.Cause;
import flux.inventory.ledger.MovementKind;
import flux.inventory.ledger.StockBook;
import flux.inventory.ledger.Undoing;
import flux.protocol.Require;
import flux.protocol.operations.GrnReverse;
import flux.protocol.results.ReasonCode;
import flux.sync.Batch;
import flux.sync.Findings;
import flux.sync.Handler;
import flux.sync.Operation;
import flux.sync.Posting;
import jakarta.inject.Singleton;
import java.util.function.Consumer;

@Singleton
class GrnReverseHandler implements Handler<GrnReverse> {
    @Override
    public Class<GrnReverse> body() {
        return GrnReverse.class;
    }

    @Override
    public void prepare(Batch batch, Operation<GrnReverse> operation) {
        StockDocumentBook.of(batch).wantWithFollowers(operation.body().grnId());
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
        var received = stock.entriesOf(grnId, MovementKind.GRN);
        Consumer<StockBook> reverse = book -> received.forEach(entry -> Undoing.reverse(book, operation.id(), entry));
        // A receipt at no cost dilutes the average, and reversing it must not look free.
        var atAverage =
                received.stream().map(entry -> stock.holding(entry.itemId()).valueOf(entry.quantity()));

        return new StockLimit(batch, operation, findings)
                .weigh(atAverage.toList())
                .weighEffectOf(reverse)
                .guard(signoff -> {
                    var about = new StockDocument.Particulars(
                            grn.supplierId(), null, grnId, operation.body().reason(), null);
                    documents.add(StockDocument.StockDocumentKind.GRN_REVERSAL, operation, about, signoff, findings);
                    reverse.accept(stock);
                    for (var entry : received) {
                        var cause = Cause.of(MovementKind.GRN_REVERSAL, operation, entry.line());
                        documents.addLine(
                                cause, entry.itemId(), entry.first().share().negated(), null);
                        if (stock.holding(entry.itemId()).lot(null).quantity().signum() < 0) {
                            findings.flag(ReasonCode.STOCK_SHORT.with(
                                    CatalogueBook.of(batch).get(entry.itemId()).name()));
                        }
                    }
                });
    }
}
