package flux.shifts;

import flux.protocol.operations.PaymentMethod;
import flux.protocol.results.Reason;
import flux.protocol.results.ReasonCode;
import flux.sync.Operation;
import flux.sync.Takings;
import java.util.Optional;

/** Money belongs in the shift of the till that handled it, or with no till, of the person. Anywhere else it escapes their count. */
final class OwnDrawerRule {
    private OwnDrawerRule() {}

    static Optional<Reason> judge(DrawerBook drawer, Operation<?> operation, Takings takings) {
        if (takings.shiftId() == null) {
            return passesByAnOpenShift(drawer, operation, takings)
                    ? Optional.of(ReasonCode.OUTSIDE_SHIFT.with())
                    : Optional.empty();
        }
        var shift = drawer.find(takings.shiftId()).orElse(null);
        if (shift == null) {
            return Optional.of(ReasonCode.UNKNOWN_SHIFT.with());
        }
        return isOwn(shift, operation) ? Optional.empty() : Optional.of(ReasonCode.OTHER_TILLS_SHIFT.with());
    }

    private static boolean isOwn(ShiftRow shift, Operation<?> operation) {
        return (shift.tillId() != null && operation.tillId() != null)
                ? shift.tillId().equals(operation.tillId())
                : shift.openedById().equals(operation.actor().id());
    }

    private static boolean passesByAnOpenShift(DrawerBook drawer, Operation<?> operation, Takings takings) {
        var tillId = operation.tillId();
        return tillId != null
                && takings.tenders().stream().anyMatch(tender -> tender.method() == PaymentMethod.CASH)
                && drawer.openShiftsOf(tillId)
                        .anyMatch(shift -> !shift.openedAt().isAfter(operation.receivedAt()));
    }
}
