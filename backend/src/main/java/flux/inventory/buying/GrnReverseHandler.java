package flux.inventory.buying;

import flux.catalogue.CatalogueBook;
import flux.inventory.documents.StockDocument;
import flux.inventory.documents.StockDocumentBook;
import flux.inventory.documents.StockLimit;
import flux.inventory.ledger.StockBook;
import flux.inventory.ledger.Undoing;
import flux.inventory.movements.Cause;
import flux.inventory.movements.MovementKind;
import flux.inventory.orders.OrderBook;
import flux.inventory.owed.PayableBook;
import flux.protocol.Require;
import flux.protocol.operations.GrnReverse;
import flux.protocol.results.ReasonCode;
import flux.sync.Books;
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
    public void prepare(Books books, Operation<GrnReverse> operation) {
        StockDocumentBook.of(books).wantWithFollowers(operation.body().grnId());
    }

    @Override
    public Posting judge(Books books, Operation<GrnReverse> operation, Findings findings) {
        var grnId = operation.body().grnId();
        var documents = StockDocumentBook.of(books);
        var grn = documents.byId.find(grnId).orElse(null);
        if (grn == null) {
            return findings.waitingFor(grnId);
        }
        Require.that(grn.kind() == StockDocument.StockDocumentKind.GRN, "grnId", "is not a goods receipt");
        if (documents.isReversed(grnId)) {
            return findings.blocked(ReasonCode.ALREADY_REVERSED.with());
        }
        var stock = StockBook.of(books);
        var received = stock.entriesOf(grnId, MovementKind.GRN);
        Consumer<StockBook> reverse = book -> received.forEach(entry -> Undoing.reverse(book, operation.id(), entry));
        // A receipt at no cost dilutes the average, and reversing it must not look free.
        var atAverage =
                received.stream().map(entry -> stock.shelf(entry.itemId()).valueOf(entry.quantity()));

        return new StockLimit(books, operation)
                .weigh(atAverage.toList())
                .weighEffectOf(reverse)
                .guard(findings, posted -> {
                    var about = new StockDocument.Particulars(
                            grn.supplierId(), null, grnId, operation.body().reason(), null);
                    documents.add(StockDocument.StockDocumentKind.GRN_REVERSAL, operation, about, posted);
                    reverse.accept(stock);
                    PayableBook.of(books).reverse(grnId, operation.id());
                    OrderBook.of(books).recount(grn.orderId());
                    for (var entry : received) {
                        var cause = Cause.of(MovementKind.GRN_REVERSAL, operation, entry.line());
                        documents.addLine(
                                cause, entry.itemId(), entry.first().lotUnits().negated(), null);
                        if (stock.shelf(entry.itemId()).lot(null).quantity().signum() < 0) {
                            posted.flag(ReasonCode.STOCK_SHORT.with(
                                    CatalogueBook.of(books).get(entry.itemId()).name()));
                        }
                    }
                });
    }
}
