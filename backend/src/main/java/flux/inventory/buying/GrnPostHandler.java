package flux.inventory.buying;

import flux.catalogue.CatalogueBook;
import flux.inventory.documents.DraftBook;
import flux.inventory.documents.StockDocument;
import flux.inventory.documents.StockDocumentBook;
import flux.inventory.documents.StockLimit;
import flux.inventory.ledger.StockBook;
import flux.inventory.movements.Cause;
import flux.inventory.movements.Entry;
import flux.inventory.movements.LotUnits;
import flux.inventory.movements.MovementKind;
import flux.inventory.movements.StatedCost;
import flux.inventory.movements.Values;
import flux.protocol.Require;
import flux.protocol.changes.Item;
import flux.protocol.money.Money;
import flux.protocol.operations.GrnPost;
import flux.protocol.results.ReasonCode;
import flux.sync.Books;
import flux.sync.Findings;
import flux.sync.Handler;
import flux.sync.Operation;
import flux.sync.Posting;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.stream.Stream;

@Singleton
class GrnPostHandler implements Handler<GrnPost> {
    @Override
    public Class<GrnPost> body() {
        return GrnPost.class;
    }

    @Override
    public void prepare(Books books, Operation<GrnPost> operation) {
        var grn = operation.body();
        grn.lines().forEach(line -> StockBook.of(books).want(line.itemId()));
        StockDocumentBook.of(books).suppliers.want(grn.supplierId());
        StockDocumentBook.of(books).byInvoice.want(grn.invoiceNo());
        DraftBook.of(books).want(grn.draftId());
    }

    @Override
    public Posting judge(Books books, Operation<GrnPost> operation, Findings findings) {
        var grn = operation.body();
        var documents = StockDocumentBook.of(books);
        if (!documents.knows(grn.lines(), grn.supplierId(), findings)) {
            return Posting.NOTHING;
        }
        for (var line : grn.lines()) {
            var item = CatalogueBook.of(books).get(line.itemId());
            if (item.tracksLots() && line.batchNo() == null) {
                Require.that(
                        CatalogueBook.of(books).mayNotHaveTrackedLots(item.id(), operation.plausibleTime()),
                        "batchNo",
                        "is needed for " + item.name() + ", which tracks batches");
                findings.flag(ReasonCode.BATCH_MISSING.with(item.name()));
            }
            if (lotUnitsOf(item, line).isExpiredOn(books.branch().businessDay(operation.plausibleTime()))) {
                findings.flag(ReasonCode.RECEIVED_EXPIRED.with(item.name()));
            }
        }
        if (grn.invoiceNo() != null
                && documents.byInvoice.get(grn.invoiceNo()).stream()
                        .anyMatch(earlier ->
                                grn.supplierId().equals(earlier.supplierId()) && !documents.isReversed(earlier.id()))) {
            findings.flag(ReasonCode.INVOICE_REPEATED.with(grn.invoiceNo()));
        }
        DraftBook.of(books).judgePosting(grn.draftId(), findings);

        var stock = StockBook.of(books);
        var time = Stream.ofNullable(grn.replaces())
                .flatMap(replaced -> stock.entriesOf(replaced, MovementKind.GRN).stream())
                .map(Entry::time)
                .findFirst()
                .orElse(operation.plausibleTime());

        return new StockLimit(books, operation).guard(findings, posted -> {
            var about =
                    new StockDocument.Particulars(grn.supplierId(), grn.invoiceNo(), grn.replaces(), null, grn.note());
            documents.add(StockDocument.StockDocumentKind.GRN, operation, about, posted);
            Cause.forEach(MovementKind.GRN, operation, grn.lines(), (cause, line) -> {
                var lotUnits = lotUnitsOf(CatalogueBook.of(books).get(line.itemId()), line);
                var value = Values.of(line.quantity(), line.unitCost());
                stock.put(
                        cause.at(time).from(grn.supplierId(), null),
                        line.itemId(),
                        lotUnits,
                        StatedCost.of(value),
                        posted);
                documents.addLine(
                        cause, line.itemId(), lotUnits, new Money(4).proportion(value, BigDecimal.ONE, line.units()));
            });
            DraftBook.of(books).posted(grn.draftId(), operation);
        });
    }

    private static LotUnits lotUnitsOf(Item item, GrnPost.GrnLine line) {
        return item.tracksLots() && line.batchNo() != null
                ? new LotUnits(line.batchNo(), line.expiresOn(), line.units())
                : LotUnits.ofNoLot(line.units());
    }
}
