package flux.inventory;

import flux.catalogue.CatalogueBook;
import flux.inventory.ledger.Cause;
import flux.inventory.ledger.StockBook;
import flux.protocol.operations.GrnCorrect;
import flux.protocol.results.ReasonCode;
import flux.sync.Batch;
import flux.sync.Findings;
import flux.sync.Handler;
import flux.sync.Journal;
import flux.sync.Operation;
import flux.sync.Posting;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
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
    public void prepare(Batch batch, Operation<GrnCorrect> operation) {
        StockDocumentBook.of(batch).wantWithFollowers(operation.body().grnId());
    }

    @Override
    public Posting judge(Batch batch, Operation<GrnCorrect> operation, Findings findings) {
        var request = operation.body();
        var documents = StockDocumentBook.of(batch);
        var document = documents.byId.find(request.grnId()).orElse(null);
        if (document == null) {
            return findings.waitingFor(request.grnId());
        }
        if (documents.isReversed(document.id()) && !operation.submission().honoured()) {
            return findings.blocked(ReasonCode.ALREADY_REVERSED.with());
        }

        var superseded = linesCorrectedAfter(batch, document, operation.plausibleTime());
        var corrections = new ArrayList<CostCorrection>();
        for (var correction : CostCorrection.of(StockBook.of(batch), document, request.lines())) {
            if (superseded.contains(correction.entry().line())) {
                findings.flag(ReasonCode.CORRECTED_SINCE.with(
                        CatalogueBook.of(batch).get(correction.entry().itemId()).name()));
            } else {
                corrections.add(correction);
            }
        }
        Consumer<StockBook> restate = stock -> corrections.forEach(correction -> correction.applyTo(stock));

        return new StockLimit(batch, operation, findings).weighEffectOf(restate).guard(signoff -> {
            var about =
                    new StockDocument.Particulars(document.supplierId(), null, document.id(), request.reason(), null);
            documents.add(StockDocument.StockDocumentKind.COST_CORRECTION, operation, about, signoff, findings);
            restate.accept(StockBook.of(batch));
            for (var correction : corrections) {
                var entry = correction.entry();
                documents.addLine(
                        Cause.of(entry.kind(), operation, entry.line()),
                        entry.itemId(),
                        entry.first().share(),
                        correction.unitCost());
            }
        });
    }

    /** Corrections arrive in any order, and the one that was made last holds. */
    private static Set<Integer> linesCorrectedAfter(Batch batch, StockDocument document, Instant time) {
        var documents = StockDocumentBook.of(batch);
        return documents.following.get(document.id()).stream()
                .filter(other -> other.kind() == StockDocument.StockDocumentKind.COST_CORRECTION
                        && other.occurredAt().isAfter(time)
                        && Journal.of(batch).receivedAt(other.id()).isAfter(time))
                .flatMap(later -> documents.linesOf(later.id()).stream())
                .map(StockDocument.Line::line)
                .collect(Collectors.toSet());
    }
}
