package flux.protocol.operations;

import flux.protocol.Limits;
import flux.protocol.Require;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What was counted, for each method or way to pay that was counted. Cash includes the float. */
public record ShiftClose(
        UUID shiftId, List<Payment> counted, @Nullable String note) implements Body {
    public ShiftClose {
        Require.size("counted", counted, PaymentMethod.values().length + Limits.WAYS_TO_PAY);
        Require.note("note", note);
    }
}
