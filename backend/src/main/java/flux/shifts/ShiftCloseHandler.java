package flux.shifts;

import flux.protocol.Require;
import flux.protocol.operations.ShiftClose;
import flux.protocol.results.ReasonCode;
import flux.sync.Batch;
import flux.sync.Findings;
import flux.sync.Handler;
import flux.sync.Operation;
import flux.sync.Posting;
import jakarta.inject.Singleton;

@Singleton
class ShiftCloseHandler implements Handler<ShiftClose> {
    @Override
    public Class<ShiftClose> body() {
        return ShiftClose.class;
    }

    @Override
    public void prepare(Batch batch, Operation<ShiftClose> operation) {
        DrawerBook.of(batch).want(operation.body().shiftId());
    }

    @Override
    public Posting judge(Batch batch, Operation<ShiftClose> operation, Findings findings) {
        var close = operation.body();
        close.counted()
                .forEach(counted -> Require.places(
                        "counted", counted.amount(), batch.money().digits()));
        var drawer = DrawerBook.of(batch);
        var shift = drawer.shiftFor(operation, close.shiftId(), findings).orElse(null);
        if (shift == null) {
            return findings.waitingFor(close.shiftId());
        }
        if (shift.closedAt() != null) {
            // The first count stands. The flag keeps this one where a manager can compare the two.
            findings.flag(ReasonCode.SHIFT_CLOSED.with());
            return Posting.NOTHING;
        }
        return signoff -> drawer.save(shift.closed(operation, batch.version()));
    }
}
