package flux.sales.refunds;

import flux.cards.CardBook;
import flux.protocol.operations.SaleReturn;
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
class SaleReturnHandler implements Handler<SaleReturn> {
    @Override
    public Class<SaleReturn> body() {
        return SaleReturn.class;
    }

    @Override
    public void prepare(Books books, Operation<SaleReturn> operation) {
        SalesBook.of(books)
                .wantForRefund(operation.body().saleId(), operation.body().shiftId());
        CardBook.of(books).want(operation.body().payments());
    }

    @Override
    public Posting judge(Books books, Operation<SaleReturn> operation, Findings findings) {
        DrawerBook.of(books).judgeWays(operation.body().payments(), findings);
        return new Returning(books, operation, null).judge(findings);
    }

    @Override
    public void decline(Books books, Operation<SaleReturn> operation, Takings takings, Aftermath aftermath) {
        DrawerBook.of(books).enterDeclined(operation, takings, aftermath);
    }
}
