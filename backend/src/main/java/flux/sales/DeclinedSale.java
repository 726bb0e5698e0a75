package flux.sales;

import flux.catalogue.CatalogueBook;
import flux.inventory.documents.StockLimit;
import flux.inventory.ledger.Picking;
import flux.inventory.ledger.StockBook;
import flux.inventory.movements.Cause;
import flux.inventory.movements.MovementKind;
import flux.protocol.access.Role;
import flux.protocol.operations.SalePost;
import flux.sync.Books;
import flux.sync.Flags;
import flux.sync.Operation;

/** A held sale that was declined after the customer had left with its goods. */
record DeclinedSale(Books books, Operation<SalePost> operation) {
    Role needsToLoseGoods() {
        return limit().needsToBook();
    }

    void loseGoods() {
        limit().booked();
        takeGoods(StockBook.of(books));
    }

    private StockLimit limit() {
        var stock = StockBook.of(books);
        var lines = operation.body().lines();
        lines.forEach(line -> stock.want(line.itemId()));
        var atAverage = lines.stream().map(line -> stock.shelf(line.itemId()).valueOf(line.units()));
        return new StockLimit(books, operation).weigh(atAverage.toList()).weighEffectOf(this::takeGoods);
    }

    private void takeGoods(StockBook stock) {
        Cause.forEach(MovementKind.LOSS, operation, operation.body().lines(), (cause, line) -> {
            if (CatalogueBook.of(books).find(line.itemId()).isPresent()) {
                stock.take(cause, line.itemId(), line.units(), line.batchNo(), Picking.UNEXPIRED_FIRST, Flags.IGNORED);
            }
        });
    }
}
