package flux.protocol.operations;

import flux.protocol.Require;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Asks for a void. It is always held; once approved, the void is the approver's. */
public record VoidRequest(
        UUID saleId, String reason, @Nullable UUID shiftId) implements Body {
    public VoidRequest {
        Require.reason("reason", reason);
    }
}
