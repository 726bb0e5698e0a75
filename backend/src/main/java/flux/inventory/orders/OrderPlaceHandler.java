package flux.inventory.orders;

import static java.math.BigDecimal.ZERO;

import flux.catalogue.CatalogueBook;
import flux.inventory.documents.DraftBook;
import flux.inventory.documents.StockDocumentBook;
import flux.protocol.changes.PurchaseOrder;
import flux.protocol.operations.OrderPlace;
import flux.sync.Books;
import flux.sync.DocumentNumbers;
import flux.sync.Findings;
import flux.sync.Handler;
import flux.sync.Operation;
import flux.sync.Posting;
import jakarta.inject.Singleton;
import java.util.List;

@Singleton
class OrderPlaceHandler implements Handler<OrderPlace> {
    @Override
    public Class<OrderPlace> body() {
        return OrderPlace.class;
    }

    @Override
    public void prepare(Books books, Operation<OrderPlace> operation) {
        var order = operation.body();
        order.lines().forEach(line -> CatalogueBook.of(books).want(line.itemId()));
        StockDocumentBook.of(books).suppliers.want(order.supplierId());
        DraftBook.of(books).want(order.draftId());
    }

    @Override
    public Posting judge(Books books, Operation<OrderPlace> operation, Findings findings) {
        var order = operation.body();
        if (!StockDocumentBook.of(books).knows(order.lines(), order.supplierId(), findings)) {
            return Posting.NOTHING;
        }
        DraftBook.of(books).judgePosting(order.draftId(), findings);
        return posted -> {
            var number = DocumentNumbers.lasting(books, operation, "ORD", posted);
            var placed = new PurchaseOrder(
                    operation.id(),
                    number,
                    order.supplierId(),
                    PurchaseOrder.OrderStatus.OPEN,
                    operation.plausibleTime(),
                    operation.actor().name(),
                    order.expectedOn(),
                    order.note(),
                    order.lines().stream().map(line -> lineOf(books, line)).toList(),
                    List.of(),
                    List.of(),
                    null);
            OrderBook.of(books).save(placed);
            DraftBook.of(books).posted(order.draftId(), operation);
            posted.label(number);
        };
    }

    private static PurchaseOrder.OrderLine lineOf(Books books, OrderPlace.OrderedLine line) {
        var item = CatalogueBook.of(books).get(line.itemId());
        return new PurchaseOrder.OrderLine(
                line.itemId(),
                item.name(),
                item.sku(),
                line.supplierCode(),
                line.quantity(),
                line.packSize(),
                line.unitCost(),
                ZERO);
    }
}
