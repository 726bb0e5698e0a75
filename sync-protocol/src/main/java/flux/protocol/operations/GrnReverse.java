package flux.protocol.operations;

import flux.protocol.Require;
import java.util.UUID;

/** Undoes a whole goods receipt at its own costs. */
public record GrnReverse(UUID grnId, String reason) implements Body {
    public GrnReverse {
        Require.reason("reason", reason);
    }
}
