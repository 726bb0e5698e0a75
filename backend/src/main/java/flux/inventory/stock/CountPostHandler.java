package flux.inventory.stock;

import static java.util.Objects.requireNonNullElse;

import flux.catalogue.CatalogueBook;
import flux.inventory.documents.DraftBook;
import flux.inventory.documents.StockDocument;
import flux.inventory.documents.StockDocumentBook;
import flux.inventory.documents.StockLimit;
import flux.inventory.ledger.StockBook;
import flux.inventory.movements.Cause;
import flux.inventory.movements.MovementKind;
import flux.protocol.Require;
import flux.protocol.operations.CountPost;
import flux.sync.Books;
import flux.sync.Findings;
import flux.sync.Flags;
import flux.sync.Handler;
import flux.sync.Operation;
import flux.sync.Posting;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A count's line states the truth at the moment it was counted; whatever moved afterwards still counts. */
@Singleton
class CountPostHandler implements Handler<CountPost> {
    private record Place(UUID itemId, @Nullable String batchNo) {}

    private record Tally(Place place, BigDecimal counted, Instant at) {
        Tally plus(Tally other) {
            return new Tally(place, counted.add(other.counted), at.isAfter(other.at) ? at : other.at);
        }
    }

    @Override
    public Class<CountPost> body() {
        return CountPost.class;
    }

    @Override
    public void prepare(Books books, Operation<CountPost> operation) {
        for (var line : operation.body().lines()) {
            StockBook.of(books).want(line.itemId());
            StockBook.of(books).wantBookQuantity(line.itemId(), timeOf(line, operation));
        }
        DraftBook.of(books).want(operation.body().draftId());
    }

    @Override
    public Posting judge(Books books, Operation<CountPost> operation, Findings findings) {
        var count = operation.body();
        var documents = StockDocumentBook.of(books);
        if (!documents.knows(count.lines(), null, findings)) {
            return Posting.NOTHING;
        }
        var stock = StockBook.of(books);
        var tallies = tallies(CatalogueBook.of(books), operation);
        DraftBook.of(books).judgePosting(count.draftId(), findings);

        return new StockLimit(books, operation)
                .weighEffectOf(trial -> count(trial, operation, tallies, Flags.IGNORED))
                .guard(findings, posted -> {
                    var about = new StockDocument.Particulars(null, null, null, null, count.note());
                    documents.add(StockDocument.StockDocumentKind.COUNT, operation, about, posted);
                    count(stock, operation, tallies, posted);
                    Cause.forEach(MovementKind.COUNT, operation, tallies, (cause, tally) -> {
                        var lot = stock.shelf(tally.place().itemId())
                                .lot(tally.place().batchNo());
                        documents.addLine(cause.at(tally.at()), tally.place().itemId(), lot.of(tally.counted()), null);
                    });
                    DraftBook.of(books).posted(count.draftId(), operation);
                });
    }

    private static void count(StockBook stock, Operation<?> operation, List<Tally> tallies, Flags flags) {
        Cause.forEach(
                MovementKind.COUNT,
                operation,
                tallies,
                (cause, tally) -> stock.count(
                        cause.at(tally.at()),
                        tally.place().itemId(),
                        tally.place().batchNo(),
                        tally.counted(),
                        flags));
    }

    private static List<Tally> tallies(CatalogueBook catalogue, Operation<CountPost> operation) {
        var tallies = new LinkedHashMap<Place, Tally>();
        for (var line : operation.body().lines()) {
            var place = new Place(line.itemId(), catalogue.get(line.itemId()).tracksLots() ? line.batchNo() : null);
            tallies.merge(place, new Tally(place, line.counted(), timeOf(line, operation)), Tally::plus);
        }
        for (var place : tallies.keySet()) {
            Require.that(
                    place.batchNo() == null || !tallies.containsKey(new Place(place.itemId(), null)),
                    "lines",
                    "must count " + catalogue.get(place.itemId()).name() + " either whole or by batch, not both");
        }
        return List.copyOf(tallies.values());
    }

    /** Never in the future, or the count would swallow every sale until then. */
    private static Instant timeOf(CountPost.CountLine line, Operation<CountPost> operation) {
        var time = requireNonNullElse(line.countedAt(), operation.occurredAt());
        return time.isAfter(operation.receivedAt()) ? operation.receivedAt() : time;
    }
}
