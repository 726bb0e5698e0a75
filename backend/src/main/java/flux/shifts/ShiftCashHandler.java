package flux.shifts;

import flux.protocol.operations.PaymentMethod;
import flux.protocol.operations.ShiftCash;
import flux.sync.Batch;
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
    public void prepare(Batch batch, Operation<ShiftCash> operation) {
        DrawerBook.of(batch).want(operation.body().shiftId());
    }

    @Override
    public Posting judge(Batch batch, Operation<ShiftCash> operation, Findings findings) {
        var cash = operation.body();
        var amount = batch.money().exact("amount", cash.amount());
        var takings = new Takings(
                amount, cash.shiftId(), List.of(new Takings.Tender(PaymentMethod.CASH, amount, null, cash.reason())));
        findings.takings(takings);
        var drawer = DrawerBook.of(batch);
        if (drawer.shiftFor(operation, cash.shiftId(), findings).isEmpty()) {
            return findings.waitingFor(cash.shiftId());
        }
        return signoff -> drawer.enter(DrawerBook.MoneyKind.CASH_MOVEMENT, operation, takings, findings);
    }
}
