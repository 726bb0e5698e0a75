package flux.inventory.orders;

import flux.protocol.changes.PurchaseOrder;
import flux.protocol.operations.OrderClose;
import flux.sync.Books;
import flux.sync.Findings;
import flux.sync.Handler;
import flux.sync.Operation;
import flux.sync.Posting;
import jakarta.inject.Singleton;

@Singleton
class OrderCloseHandler implements Handler<OrderClose> {
    @Override
    public Class<OrderClose> body() {
        return OrderClose.class;
    }

    @Override
    public void prepare(Books books, Operation<OrderClose> operation) {
        OrderBook.of(books).want(operation.body().orderId());
    }

    /** Two who close the same order want the same thing, so the second changes nothing and is no mistake. */
    @Override
    public Posting judge(Books books, Operation<OrderClose> operation, Findings findings) {
        var request = operation.body();
        var order = OrderBook.of(books).find(request.orderId()).orElse(null);
        if (order == null) {
            return findings.waitingFor(request.orderId());
        }
        return posted -> {
            if (order.closing() == null) {
                var closing = new PurchaseOrder.OrderClosing(
                        operation.plausibleTime(), operation.actor().name(), request.reason());
                OrderBook.of(books).save(order.closed(closing));
            }
            posted.label(order.number());
        };
    }
}
