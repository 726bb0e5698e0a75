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
        var tallies = tallies(books, operation, findings);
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

    private static List<Tally> tallies(Books books, Operation<CountPost> operation, Flags flags) {
        var catalogue = CatalogueBook.of(books);
        var tallies = new LinkedHashMap<Place, Tally>();
        for (var line : operation.body().lines()) {
            var batchNo = catalogue.get(line.itemId()).tracksLots() ? line.batchNo() : null;
            var place = new Place(line.itemId(), batchNo);
            if (catalogue.get(line.itemId()).mergedInto() != null) {
                place = afterMerge(books, operation, place, timeOf(line, operation), flags);
            }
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

    /**
     * A device that had not heard of a merge counts the two items apart. With both on its sheet, their sum is the whole.
     * One alone says nothing of the other's units.
     */
    private static Place afterMerge(
            Books books, Operation<CountPost> operation, Place place, Instant time, Flags flags) {
        var catalogue = CatalogueBook.of(books);
        var shelf = StockBook.of(books).shelf(place.itemId());
        var countedWith = operation.body().lines().stream()
                .filter(line -> line.batchNo() == null
                        && shelf.wasMergedInto(place.itemId(), line.itemId(), timeOf(line, operation)))
                .map(CountPost.CountLine::itemId)
                .reduce((one, other) -> shelf.wasMergedInto(one, other, Instant.MAX) ? other : one);
        if (countedWith.isPresent()) {
            return new Place(countedWith.get(), null);
        }
        var survivor = catalogue.get(shelf.itemAsOf(place.itemId(), time));
        if (survivor.id().equals(place.itemId()) || place.batchNo() != null) {
            return new Place(survivor.id(), place.batchNo());
        }
        flags.flag(ReasonCode.COUNTED_APART.with(catalogue.get(place.itemId()).name(), survivor.name()));
        return place;
    }

    /** Never in the future, or the count would swallow every sale until then. */
    private static Instant timeOf(CountPost.CountLine line, Operation<CountPost> operation) {
        var time = requireNonNullElse(line.countedAt(), operation.occurredAt());
        return time.isAfter(operation.receivedAt()) ? operation.receivedAt() : time;
    }
}
