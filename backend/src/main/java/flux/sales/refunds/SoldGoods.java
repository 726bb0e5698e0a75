package flux.sales.refunds;

import static java.math.BigDecimal.ZERO;

import flux.inventory.ledger.StockBook;
import flux.inventory.ledger.Undoing;
import flux.inventory.movements.Cause;
import flux.inventory.movements.Entry;
import flux.inventory.movements.MovementKind;
import flux.inventory.movements.Values;
import flux.sync.Books;
import flux.sync.Operation;
import java.math.BigDecimal;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;

/** The stock that a sale took, as its void or its returns bring it back. */
final class SoldGoods {
    private final StockBook stock;
    private final Map<Integer, Entry> byLine;

    SoldGoods(Books books, UUID saleId) {
        stock = StockBook.of(books);
        byLine = stock.entriesOf(saleId, MovementKind.SALE).stream()
                .collect(Collectors.toMap(Entry::line, entry -> entry, (first, same) -> first, TreeMap::new));
    }

    void restockAll(Operation<?> voiding) {
        byLine.forEach((line, sold) -> Undoing.giveBack(
                stock,
                Cause.of(MovementKind.VOID, voiding, line),
                sold,
                sold.quantity().negate(),
                null));
    }

    /** Returns their cost. Something that is not in the catalogue took no stock, and has none. */
    BigDecimal restock(Cause cause, int line, BigDecimal units) {
        var sold = byLine.get(line);
        return sold == null ? ZERO : Undoing.giveBack(stock, cause, sold, units, null);
    }

    BigDecimal costOf(int line, BigDecimal units) {
        var sold = byLine.get(line);
        if (sold == null) {
            return ZERO;
        }
        return Undoing.valueOfUnitsOut(stock, sold, units)
                .add(Values.partOf(stock.stillToMend(sold), units, sold.quantity()));
    }
}
