package flux.inventory;

import flux.catalogue.CatalogueBook;
import flux.inventory.ledger.Cause;
import flux.inventory.ledger.Entry;
import flux.inventory.ledger.MovementKind;
import flux.inventory.ledger.Share;
import flux.inventory.ledger.StatedCost;
import flux.inventory.ledger.StockBook;
import flux.inventory.ledger.Values;
import flux.protocol.Require;
import flux.protocol.changes.Item;
import flux.protocol.money.Money;
import flux.protocol.operations.GrnPost;
import flux.protocol.results.ReasonCode;
import flux.sync.Batch;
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
    public void prepare(Batch batch, Operation<GrnPost> operation) {
        var grn = operation.body();
        grn.lines().forEach(line -> StockBook.of(batch).want(line.itemId()));
        StockDocumentBook.of(batch).suppliers.want(grn.supplierId());
        StockDocumentBook.of(batch).byInvoice.want(grn.invoiceNo());
        DraftBook.of(batch).want(grn.draftId());
    }

    @Override
    public Posting judge(Batch batch, Operation<GrnPost> operation, Findings findings) {
        var grn = operation.body();
        var documents = StockDocumentBook.of(batch);
        if (!documents.knows(grn.lines(), grn.supplierId(), findings)) {
            return Posting.NOTHING;
        }
        for (var line : grn.lines()) {
            var item = CatalogueBook.of(batch).get(line.itemId());
            if (item.tracksLots() && line.batchNo() == null) {
                Require.that(
                        CatalogueBook.of(batch).mayNotHaveTrackedLots(item.id(), operation.plausibleTime()),
                        "batchNo",
                        "is needed for " + item.name() + ", which tracks batches");
                findings.flag(ReasonCode.BATCH_MISSING.with(item.name()));
            }
            if (shareOf(item, line).isExpiredOn(batch.branch().businessDay(operation.plausibleTime()))) {
                findings.flag(ReasonCode.RECEIVED_EXPIRED.with(item.name()));
            }
        }
        if (grn.invoiceNo() != null
                && documents.byInvoice.get(grn.invoiceNo()).stream()
                        .anyMatch(earlier ->
                                grn.supplierId().equals(earlier.supplierId()) && !documents.isReversed(earlier.id()))) {
            findings.flag(ReasonCode.INVOICE_REPEATED.with(grn.invoiceNo()));
        }
        DraftBook.of(batch).judgePosting(grn.draftId(), findings);

        var stock = StockBook.of(batch);
        var time = Stream.ofNullable(grn.replaces())
                .flatMap(replaced -> stock.entriesOf(replaced, MovementKind.GRN).stream())
                .map(Entry::time)
                .findFirst()
                .orElse(operation.plausibleTime());

        return new StockLimit(batch, operation, findings).guard(signoff -> {
            var about =
                    new StockDocument.Particulars(grn.supplierId(), grn.invoiceNo(), grn.replaces(), null, grn.note());
            documents.add(StockDocument.StockDocumentKind.GRN, operation, about, signoff, findings);
            Cause.forEach(MovementKind.GRN, operation, grn.lines(), (cause, line) -> {
                var share = shareOf(CatalogueBook.of(batch).get(line.itemId()), line);
                var value = Values.of(line.quantity(), line.unitCost());
                stock.put(
                        cause.at(time).from(grn.supplierId(), null),
                        line.itemId(),
                        share,
                        StatedCost.of(value),
                        findings);
                documents.addLine(
                        cause, line.itemId(), share, new Money(4).proportion(value, BigDecimal.ONE, line.units()));
            });
            DraftBook.of(batch).posted(grn.draftId(), operation);
        });
    }

    private static Share shareOf(Item item, GrnPost.GrnLine line) {
        return item.tracksLots() && line.batchNo() != null
                ? new Share(line.batchNo(), line.expiresOn(), line.units())
                : Share.ofNoLot(line.units());
    }
}
