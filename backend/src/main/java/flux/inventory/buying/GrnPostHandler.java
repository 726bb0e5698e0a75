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
import flux.inventory.orders.OrderBook;
import flux.inventory.owed.PayableBook;
import flux.protocol.Require;
import flux.protocol.changes.Item;
import flux.protocol.money.Money;
import flux.protocol.operations.GrnPost;
import flux.protocol.results.ReasonCode;
import flux.sync.Books;
import flux.sync.Findings;
import flux.sync.Flags;
import flux.sync.Handler;
import flux.sync.Operation;
import flux.sync.Posting;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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
        PayableBook.of(books).suppliers.want(grn.supplierId());
        PayableBook.of(books).want(grn.replaces());
        DraftBook.of(books).want(grn.draftId());
        OrderBook.of(books).want(grn.orderId());
    }

    @Override
    public Posting judge(Books books, Operation<GrnPost> operation, Findings findings) {
        var grn = operation.body();
        Require.places("tax", grn.tax(), books.money().digits());
        var costs = StatedCost.landed(
                grn.lines().stream().map(GrnPostHandler::valueOf).toList(),
                grn.lines().stream().map(GrnPost.GrnLine::units).toList(),
                Debts.amount(books, "freight", grn.freight()),
                books.money());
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
        OrderBook.of(books).judgeReceipt(grn, findings);

        var stock = StockBook.of(books);
        var replaced = replacedBy(books, operation);
        var time = Stream.ofNullable(replaced)
                .flatMap(id -> stock.entriesOf(id, MovementKind.GRN).stream())
                .map(Entry::time)
                .findFirst()
                .orElse(operation.plausibleTime());

        return new StockLimit(books, operation)
                .watchArrival(trial -> shelve(books, trial, operation, costs, time, Flags.IGNORED))
                .guard(findings, posted -> {
                    var about = new StockDocument.Particulars(
                            grn.supplierId(), grn.invoiceNo(), replaced, null, grn.note(), grn.orderId());
                    documents.add(StockDocument.StockDocumentKind.GRN, operation, about, posted);
                    shelve(books, stock, operation, costs, time, posted);
                    Debts.received(books, operation, Money.sum(costs, StatedCost::amount), posted);
                    Cause.forEach(
                            MovementKind.GRN,
                            operation,
                            grn.lines(),
                            (cause, line) -> documents.addLine(
                                    cause,
                                    line.itemId(),
                                    lotUnitsOf(CatalogueBook.of(books).get(line.itemId()), line),
                                    new Money(4).proportion(valueOf(line), BigDecimal.ONE, line.units()),
                                    line.packSize(),
                                    line.supplierCode()));
                    OrderBook.of(books).recount(grn.orderId());
                    DraftBook.of(books).posted(grn.draftId(), operation);
                });
    }

    /** Only a reversed receipt has a place in time to give, and only once. Any other is entered at its own time. */
    private static @Nullable UUID replacedBy(Books books, Operation<GrnPost> operation) {
        var named = operation.body().replaces();
        if (named == null) {
            return null;
        }
        var documents = StockDocumentBook.of(books);
        boolean taken = documents.following.get(named).stream()
                .anyMatch(later ->
                        later.kind() == StockDocument.StockDocumentKind.GRN && !documents.isReversed(later.id()));
        return operation.submission().honoured() || (documents.isReversed(named) && !taken) ? named : null;
    }

    private static void shelve(
            Books books,
            StockBook stock,
            Operation<GrnPost> operation,
            List<StatedCost> costs,
            Instant time,
            Flags flags) {
        var grn = operation.body();
        Cause.forEach(
                MovementKind.GRN,
                operation,
                grn.lines(),
                (cause, line) -> stock.put(
                        cause.at(time).from(grn.supplierId(), null),
                        line.itemId(),
                        lotUnitsOf(CatalogueBook.of(books).get(line.itemId()), line),
                        costs.get(cause.line() - 1),
                        flags));
    }

    private static BigDecimal valueOf(GrnPost.GrnLine line) {
        return Values.of(line.quantity(), line.unitCost());
    }

    private static LotUnits lotUnitsOf(Item item, GrnPost.GrnLine line) {
        return item.tracksLots() && line.batchNo() != null
                ? new LotUnits(line.batchNo(), line.expiresOn(), line.units())
                : LotUnits.ofNoLot(line.units());
    }
}
