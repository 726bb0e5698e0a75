package flux.sales.refunds;

import flux.protocol.operations.SaleVoid;
import flux.sales.SalesBook;
import flux.shifts.DrawerBook;
import flux.sync.Aftermath;
import flux.sync.Books;
import flux.sync.Findings;
import flux.sync.Handler;
import flux.sync.Operation;
import flux.sync.Posting;
import flux.sync.Takings;
import jakarta.inject.Singleton;

@Singleton
class SaleVoidHandler implements Handler<SaleVoid> {
    @Override
    public Class<SaleVoid> body() {
        return SaleVoid.class;
    }

    @Override
    public void prepare(Books books, Operation<SaleVoid> operation) {
        SalesBook.of(books)
                .wantForRefund(operation.body().saleId(), operation.body().shiftId());
    }

    @Override
    public Posting judge(Books books, Operation<SaleVoid> operation, Findings findings) {
        return Voiding.judge(books, operation, operation.body(), false, findings);
    }

    @Override
    public void decline(Books books, Operation<SaleVoid> operation, Takings takings, Aftermath aftermath) {
        DrawerBook.of(books).enterDeclined(operation, takings, aftermath);
    }
}
