package flux.protocol.operations;

import flux.protocol.Require;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reverses a whole sale. The money leaves {@code shiftId}, or else the sale's own shift. */
public record SaleVoid(UUID saleId, String reason, @Nullable UUID shiftId) implements Body {
    public SaleVoid {
        Require.reason("reason", reason);
    }
}
