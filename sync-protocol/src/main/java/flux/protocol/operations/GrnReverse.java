package flux.protocol.operations;

import flux.protocol.Require;
import java.util.UUID;

/** Undoes a whole goods receipt, as if it had never been entered. */
public record GrnReverse(UUID grnId, String reason) implements Body {
    public GrnReverse {
        Require.reason("reason", reason);
    }
}
