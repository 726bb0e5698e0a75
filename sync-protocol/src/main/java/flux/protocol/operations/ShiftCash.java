package flux.protocol.operations;

import flux.protocol.Require;
import java.math.BigDecimal;
import java.util.UUID;

/** Cash put into the drawer (a positive amount) or taken out of it (a negative one). */
public record ShiftCash(UUID shiftId, BigDecimal amount, String reason) implements Body {
    public ShiftCash {
        Require.that(amount.signum() != 0, "amount", "must not be zero");
        Require.reason("reason", reason);
    }
}
