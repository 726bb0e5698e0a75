package flux.protocol.operations;

import flux.protocol.Require;
import java.math.BigDecimal;

/** The operation's id names the shift. */
public record ShiftOpen(BigDecimal openingFloat) implements Body {
    public ShiftOpen {
        Require.amount("openingFloat", openingFloat);
    }
}
