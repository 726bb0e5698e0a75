package flux.shifts;

import flux.protocol.access.Role;
import flux.protocol.operations.PaymentMethod;
import flux.protocol.operations.ShiftCash;
import flux.protocol.results.ReasonCode;
import flux.sync.Aftermath;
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
        DrawerBook.of(batch).wantCashIn(operation.body().shiftId());
    }

    @Override
    public Posting judge(Batch batch, Operation<ShiftCash> operation, Findings findings) {
        var cash = operation.body();
        var amount = batch.money().exact("amount", cash.amount());
        var takings = new Takings(
                amount, cash.shiftId(), List.of(new Takings.Tender(PaymentMethod.CASH, amount, null, cash.reason())));
        findings.takings(takings);
        var drawer = DrawerBook.of(batch);
        var shift = drawer.shiftFor(operation, cash.shiftId(), findings).orElse(null);
        if (shift == null) {
            return findings.waitingFor(cash.shiftId());
        }
        if (amount.signum() < 0 && drawer.cashIn(shift).add(amount).signum() < 0) {
            findings.needs(Role.STORE_MANAGER, ReasonCode.MORE_THAN_IN_DRAWER.with());
        }
        return signoff -> drawer.enter(DrawerBook.MoneyKind.CASH_MOVEMENT, operation, takings, findings);
    }

    @Override
    public void decline(Batch batch, Operation<ShiftCash> operation, Takings takings, Aftermath aftermath) {
        DrawerBook.of(batch).enterDeclined(operation, takings, aftermath);
    }
}
