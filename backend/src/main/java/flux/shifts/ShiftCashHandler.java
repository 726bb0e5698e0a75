package flux.shifts;

import flux.protocol.access.Role;
import flux.protocol.operations.PaymentMethod;
import flux.protocol.operations.ShiftCash;
import flux.protocol.results.ReasonCode;
import flux.sync.Aftermath;
import flux.sync.Books;
import flux.sync.Findings;
import flux.sync.Handler;
import flux.sync.Operation;
import flux.sync.Posting;
import flux.sync.Takings;
import jakarta.inject.Singleton;
import java.util.List;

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
        var takings = new Takings(
                amount,
                cash.shiftId(),
                List.of(new Takings.Tender(PaymentMethod.CASH, amount, null, cash.reason(), null)));
        findings.takings(takings);
        var drawer = DrawerBook.of(books);
        var shift = drawer.shiftFor(operation, cash.shiftId(), findings).orElse(null);
        if (shift == null) {
            return findings.waitingFor(cash.shiftId());
        }
        Posting entry = posted -> drawer.enter(DrawerBook.MoneyKind.CASH_MOVEMENT, operation, takings, posted);
        if (amount.signum() > 0) {
            return entry;
        }
        if (drawer.cashIn(shift).add(amount).signum() < 0) {
            findings.needs(Role.STORE_MANAGER, ReasonCode.MORE_THAN_IN_DRAWER.with());
        }
        var limit = new CashOutRule(books, operation);
        limit.judge(findings);
        return posted -> {
            entry.post(posted);
            limit.note(posted);
        };
    }

    @Override
    public void decline(Books books, Operation<ShiftCash> operation, Takings takings, Aftermath aftermath) {
        DrawerBook.of(books).enterDeclined(operation, takings, aftermath);
    }
}
