package flux.inventory.costs;

import static java.math.BigDecimal.ZERO;

import flux.catalogue.CatalogueBook;
import flux.inventory.documents.StockDocument;
import flux.inventory.documents.StockDocumentBook;
import flux.inventory.documents.StockLimit;
import flux.inventory.ledger.StockBook;
import flux.inventory.movements.Cause;
import flux.inventory.owed.PayableBook;
import flux.protocol.Require;
import flux.protocol.operations.GrnCorrect;
import flux.protocol.results.ReasonCode;
import flux.sync.Books;
import flux.sync.Findings;
import flux.sync.Handler;
import flux.sync.Operation;
import flux.sync.Posting;
import flux.sync.reviews.Journal;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

@Singleton
class GrnCorrectHandler implements Handler<GrnCorrect> {
    @Override
    public Class<GrnCorrect> body() {
        return GrnCorrect.class;
    }

    @Override
    public void prepare(Books books, Operation<GrnCorrect> operation) {
        StockDocumentBook.of(books).wantWithFollowers(operation.body().grnId());
    }

    @Override
    public Posting judge(Books books, Operation<GrnCorrect> operation, Findings findings) {
        var request = operation.body();
        var documents = StockDocumentBook.of(books);
        var document = documents.byId.find(request.grnId()).orElse(null);
        if (document == null) {
            return findings.waitingFor(request.grnId());
        }
        if (documents.isReversed(document.id()) && !operation.submission().honoured()) {
            return findings.blocked(ReasonCode.ALREADY_REVERSED.with());
        }

        var tax = request.tax() == null ? null : books.money().exact("tax", request.tax());
        Require.that(
                tax == null || document.kind() == StockDocument.StockDocumentKind.GRN,
                "tax",
                "goes only with a goods receipt");
        var superseded = linesCorrectedAfter(books, document, operation.plausibleTime());
        var corrections = new ArrayList<CostCorrection>();
        for (var correction : CostCorrection.of(books, document, request.lines())) {
            if (superseded.contains(correction.entry().line())) {
                findings.flag(ReasonCode.CORRECTED_SINCE.with(
                        CatalogueBook.of(books).get(correction.entry().itemId()).name()));
            } else {
                corrections.add(correction);
            }
        }
        Consumer<StockBook> restate = stock -> CostCorrection.applyAll(corrections, stock, books.money());

        var taxChange = tax == null ? ZERO : PayableBook.of(books).taxChange(document.id(), tax);
        var limit = new StockLimit(books, operation).weighEffectOf(restate).weigh(List.of(taxChange));
        return limit.guard(findings, posted -> {
            var about =
                    new StockDocument.Particulars(document.supplierId(), null, document.id(), request.reason(), null);
            documents.add(StockDocument.StockDocumentKind.COST_CORRECTION, operation, about, posted);
            restate.accept(StockBook.of(books));
            if (tax != null) {
                PayableBook.of(books).correctTax(document.id(), tax, operation.plausibleTime());
            }
            for (var correction : corrections) {
                var entry = correction.entry();
                documents.addLine(
                        Cause.of(entry.kind(), operation, entry.line()),
                        entry.itemId(),
                        entry.first().lotUnits(),
                        correction.unitCost());
            }
        });
    }

    /** Corrections arrive in any order, and the one that was made last holds. */
    private static Set<Integer> linesCorrectedAfter(Books books, StockDocument document, Instant time) {
        var documents = StockDocumentBook.of(books);
        return documents.following.get(document.id()).stream()
                .filter(other -> other.kind() == StockDocument.StockDocumentKind.COST_CORRECTION
                        && other.occurredAt().isAfter(time)
                        && Journal.of(books).receivedAt(other.id()).isAfter(time))
                .flatMap(later -> documents.linesOf(later.id()).stream())
                .map(StockDocument.Line::line)
                .collect(Collectors.toSet());
    }
}
