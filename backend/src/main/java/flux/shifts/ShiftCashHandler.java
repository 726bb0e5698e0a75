package flux.shifts;

import flux.protocol.operations.ShiftCash;
import flux.sync.Aftermath;
import flux.sync.Books;
import flux.sync.Findings;
import flux.sync.Handler;
import flux.sync.Operation;
import flux.sync.Posting;
import flux.sync.Takings;
import jakarta.inject.Singleton;

@Singleton
class ShiftCashHandler implements Handler<ShiftCash> {
    @Override
    public Class<ShiftCash> body() {
        return ShiftCash.class;
    }

    @Override
    public void prepare(Books books, Operation<ShiftCash> operation) {
        DrawerBook.of(books).wantCashIn(operation.body().shiftId());
    }

    @Override
    public Posting judge(Books books, Operation<ShiftCash> operation, Findings findings) {
        var cash = operation.body();
        var amount = books.money().exact("amount", cash.amount());
        return new CashMove(DrawerBook.MoneyKind.CASH_MOVEMENT, cash.shiftId(), amount, cash.reason())
                .judge(books, operation, findings);
    }

    @Override
    public void decline(Books books, Operation<ShiftCash> operation, Takings takings, Aftermath aftermath) {
        DrawerBook.of(books).enterDeclined(operation, takings, aftermath);
    }
}
