package flux.sales;

import flux.catalogue.CatalogueBook;
import flux.inventory.documents.StockLimit;
import flux.inventory.ledger.Picking;
import flux.inventory.ledger.StockBook;
import flux.inventory.movements.Cause;
import flux.inventory.movements.MovementKind;
import flux.protocol.access.Role;
import flux.protocol.operations.BillLine;
import flux.shifts.DrawerBook;
import flux.sync.Aftermath;
import flux.sync.Books;
import flux.sync.Flags;
import flux.sync.Operation;
import flux.sync.Takings;
import java.util.List;

/** A held sale or exchange that is declined, perhaps after the customer has left with its goods. */
public record DeclinedSale(Books books, Operation<?> operation, List<BillLine> lines) {
    public Role needsToLoseGoods() {
        return limit().needsToBook();
    }

    /** Books whatever did not come back. */
    public void book(Takings takings, Aftermath aftermath) {
        DrawerBook.of(books).enterDeclined(operation, takings, aftermath);
        if (!aftermath.goodsReturned()) {
            limit().booked();
            takeGoods(StockBook.of(books));
        }
    }

    private StockLimit limit() {
        var stock = StockBook.of(books);
        lines.forEach(line -> stock.want(line.itemId()));
        var atAverage = lines.stream()
                .filter(line -> line.unlisted() == null)
                .map(line -> stock.shelf(line.itemId()).valueOf(line.units()));
        return new StockLimit(books, operation).weigh(atAverage.toList()).weighEffectOf(this::takeGoods);
    }

    private void takeGoods(StockBook stock) {
        Cause.forEach(MovementKind.LOSS, operation, lines, (cause, line) -> {
            if (CatalogueBook.of(books).find(line.itemId()).isPresent()) {
                stock.take(cause, line.itemId(), line.units(), line.batchNo(), Picking.UNEXPIRED_FIRST, Flags.IGNORED);
            }
        });
    }
}
