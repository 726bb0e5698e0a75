package flux.shifts;

import flux.protocol.Require;
import flux.protocol.operations.ShiftClose;
import flux.protocol.results.ReasonCode;
import flux.sync.Books;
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
    public void prepare(Books books, Operation<ShiftClose> operation) {
        DrawerBook.of(books).want(operation.body().shiftId());
    }

    @Override
    public Posting judge(Books books, Operation<ShiftClose> operation, Findings findings) {
        var close = operation.body();
        close.counted()
                .forEach(counted -> Require.places(
                        "counted", counted.amount(), books.money().digits()));
        var drawer = DrawerBook.of(books);
        var shift = drawer.shiftFor(operation, close.shiftId(), findings).orElse(null);
        if (shift == null) {
            return findings.waitingFor(close.shiftId());
        }
        if (shift.closedAt() != null) {
            // The first count stands. The flag keeps this one where a manager can compare the two.
            findings.flag(ReasonCode.SHIFT_CLOSED.with());
            return Posting.NOTHING;
        }
        return posted -> drawer.save(shift.closed(operation, books.version()));
    }
}
