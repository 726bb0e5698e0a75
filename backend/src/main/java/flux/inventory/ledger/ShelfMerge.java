package flux.inventory.ledger;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNull;

import flux.inventory.movements.Cause;
import flux.inventory.movements.MovementKind;
import flux.protocol.money.Money;
import flux.sync.Books;
import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Makes one shelf of two items'. No unit moves, so the ledger gains only what settles a shortfall or values an unknown cost. */
public final class ShelfMerge {
    private ShelfMerge() {}

    /**
     * Nothing else may have used these books' stock yet.
     *
     * @return the value at stake: what the new average shifts from one item's units to the other's, or what is valued again
     */
    public static BigDecimal join(Books books, UUID keptId, UUID goneId) {
        var ledger = new StoredLedger(books.transaction());
        var kept = ledger.shelf(keptId);
        var gone = ledger.shelf(goneId);
        var joined = kept.joinedBy(gone, books.now());
        LedgerWriter.LEVELS.upsert(
                books.transaction(),
                List.of(joined.toRow(books.version()), new Shelf(Shelf.Row.empty(goneId)).toRow(books.version())));

        var cause = new Cause(MovementKind.SETTLEMENT, goneId, 1, books.now());
        Consumer<StockBook> settle = stock -> {
            var shelf = stock.shelf(keptId);
            shelf.lots().forEach(lot -> stock.settleShortfall(cause, keptId, requireNonNull(lot.batchNo())));
            shelf.reworkFromTheBeginning();
        };
        var stock = StockBook.of(books);
        var valuedAgain = Money.sum(stock.tryOut(goneId, settle), Effect::atStake);
        settle.accept(stock);
        return valuedAgain.max(shifted(kept, gone, joined));
    }

    private static BigDecimal shifted(Shelf kept, Shelf gone, Shelf joined) {
        boolean bothHaveValue = Stream.of(kept, gone)
                .allMatch(shelf -> shelf.isCostKnown() && shelf.onHand().signum() > 0);
        return bothHaveValue
                ? gone.valueOf(gone.onHand())
                        .subtract(joined.valueOf(gone.onHand()))
                        .abs()
                : ZERO;
    }
}
